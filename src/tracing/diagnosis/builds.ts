// Which objects are under construction, and how each construction ends.
import type { AccessFact } from '../findings.ts';
import { stack, type Happening } from '../tracer/call-stack.ts';
import type { Call } from '../tracer/call.ts';
import { classes, functions } from '../tracer/facts.ts';
import { isObject } from '../tracer/links.ts';
import { prototypesOf, typeOf } from '../tracer/naming.ts';
import type { SourceLine } from '../../runtime/events.ts';
import { activationOf, now, type Moment } from './activations.ts';

/** The construction of one object, from `new` until its last constructor ends. It does not hold the object. */
export interface Build {
  type: string;
  began: Moment;
  /** The first place that showed the object to other code. */
  handedOver?: { to: string; moment: Moment };
  /** The latest line of a constructor or an initializer. */
  latest: SourceLine;
  latestStep?: string;
}

interface OpenBuild {
  object: object;
  build: Build;
  /** The call of its last constructor to end, which begins only after a base class's fields have been set. */
  root: Call | undefined;
  initializer?: Call;
}

/** `buildOf` still gives an object's build while its end is being heard. */
export const buildsObserver = {
  ended: (() => {}) as (object: object, build: Build, threw: boolean) => void,
};

/** Innermost last. */
const open: OpenBuild[] = [];
const underWay = new WeakMap<object, Build>();
const met = new WeakSet<object>();

export function buildOf(object: object): Build | undefined {
  return underWay.get(object);
}

/** Whether the static fields of this class are being set. */
export function isClassBeingBuilt(object: object): boolean {
  return (
    typeof object === 'function' &&
    stack.some(({ fn, self }) => fn.kind === 'initializer' && self[0] === object)
  );
}

export function followBuilds(happening: Happening, call: Call): void {
  endAbandonedBuilds();
  const [self] = call.self;
  const isBuilding = call.fn.kind === 'constructor' || call.fn.kind === 'initializer';
  if (isBuilding && isObject(self) && typeof self !== 'function' && !met.has(self))
    begin(self, call);

  const last = open.at(-1);
  if (!last) return;
  if (isBuilding && self === last.object && happening === 'line') {
    last.build.latest = call.place;
    last.build.latestStep = activationOf(call).step;
    last.initializer = call.fn.kind === 'initializer' ? call : undefined;
  }
  if (happening === 'enter' && self === last.object && isBuilding) last.root ??= call;
  if (happening !== 'exit' || call !== last.root) return;
  end(call.result.length === 0);
}

/** A field has been given its value. */
export function leaveInitializer({ self, site }: Call): void {
  const last = open.at(-1);
  if (!last || last.object !== self[0]) return;
  last.initializer = undefined;
  if (site?.isLastWork && !last.root) end(false);
}

export function noteHandOver(object: unknown, fact: AccessFact): void {
  const [build, call] = [isObject(object) && buildOf(object), stack.at(-1)];
  if (build && call) build.handedOver ??= { to: fact.name, moment: now(fact, activationOf(call)) };
}

/** A base class's initializer that throws leaves no constructor to say so. */
export function endAbandonedBuilds(): void {
  for (let last = open.at(-1); last?.initializer && !last.root; last = open.at(-1)) {
    if (stack.includes(last.initializer)) return;
    end(true);
  }
}

function begin(object: object, call: Call): void {
  met.add(object);
  const constructors = prototypesOf(object).flatMap(
    (prototype) => functions[classes.get(prototype)?.constructorId ?? -1] ?? [],
  );
  const outermost = stack.findLast(({ fn }) => fn === constructors[0]);
  if (!outermost) return;
  // For a base class's fields, the tracer puts a stand-in for the constructor on the stack.
  const isStandIn = call.fn.kind === 'initializer' && outermost.self[0] === object;
  const activation = activationOf(outermost);
  const began = now(activation.calledAt ?? outermost.fn, activation);
  const build = { type: typeOf(object), began, latest: call.place };
  open.push({ object, build, root: isStandIn ? undefined : outermost });
  underWay.set(object, build);
}

function end(threw: boolean): void {
  const { object, build } = open.pop() as OpenBuild;
  buildsObserver.ended(object, build, threw);
  underWay.delete(object);
}
