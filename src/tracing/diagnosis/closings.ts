// Which objects have had their `close` or `dispose` called, and have not been opened again.
import type { AccessFact, FindingEvent } from '../findings.ts';
import type { Call } from '../tracer/call.ts';
import { isObject } from '../tracer/links.ts';
import { prototypesOf, typeOf } from '../tracer/naming.ts';
import { code } from '../wording.ts';
import { identityOf, type Access, type Slot } from './accesses.ts';
import {
  current,
  isWithin,
  lineage,
  nameOf,
  now,
  numberOf,
  type Activation,
  type Moment,
} from './activations.ts';
import type { Rule } from './rule.ts';

export interface Closing {
  type: string;
  target: WeakRef<object>;
  closer: Activation;
  moment: Moment;
  mayReopen: boolean;
  /** What it set, by which a later call can know that it is closed, or can open it again. */
  marks: Map<Slot, string>;
  /** The objects that it closed in turn, whose last events are expected. */
  closedAlong: Set<number>;
  /** The calls since then that have looked at one of the marks. */
  aware: WeakSet<Activation>;
  /** A call that found it closed, from a line that had used it while it was open. */
  repeated?: Moment;
  /** What takes back each finding about it, if it is opened again. */
  withdrawals: (() => void)[];
  /** One of its callbacks has run since. */
  hasFired?: boolean;
}

export const OPENER =
  /^((re)?(open|connect|start)|show|resume|reset|init(ialize)?|mount|listen|acquire)/;
const ENDS = /^(end|close|destroy|dispose|abort|cancel|terminate|stop|disconnect)$/;
const TAKES_BACK =
  /(^|[.#])(push|unshift|add|put|enqueue|release|recycle|reclaim|return|free|give|on)([A-Z]\w*)?$/;

/** By the object's number, from when its closer begins. */
export const closings = new Map<number, Closing>();
/** An object literal keeps its state in the variables that its methods close over. */
const ownersOfVariables = new WeakMap<Slot, number>();

/** Only once its closer has returned. */
export function closedOf(self: number | undefined): Closing | undefined {
  const closing = closings.get(self ?? -1);
  return closing?.closer.isOver ? closing : undefined;
}

/** The same for the object whose state is being read or written. */
export function closedOwnerOf(access: Access): Closing | undefined {
  return closings.size > 0 ? closedOf(ownerOf(access)) : undefined;
}

function ownerOf({ object, slot }: Access): number {
  return ownersOfVariables.get(slot) ?? numberOf(object);
}

export function isCloser({ role }: Activation): boolean {
  return role === 'disposer' || role === 'closer';
}

/** It listens as a rule does, but finds nothing itself. */
export const followClosings: Rule = {
  hear(happening, call, activation) {
    const { self, fn } = activation;
    const [object] = call.self;
    if (self === undefined || fn.kind !== 'function') return;
    if (isCloser(activation)) {
      if (happening === 'enter' && isObject(object)) beginClosing(object, call, activation);
      const threw = happening === 'exit' && call.result.length === 0;
      if (threw && closings.get(self)?.closer === activation) closings.delete(self);
    } else if (
      happening === 'enter' &&
      closedOf(self)?.mayReopen &&
      OPENER.test(fn.ownName ?? '')
    ) {
      reopen(self);
    }
  },

  touch(object, fact, { by }) {
    if (closings.size === 0 || fact.usage === 'bound' || !ENDS.test(fact.name)) return;
    const closer = lineage(by).find(
      ({ self }) => closings.get(self ?? -1)?.closer.isOver === false,
    );
    closings.get(closer?.self ?? -1)?.closedAlong.add(numberOf(object));
  },

  write(write) {
    if (closings.size === 0) return;
    const { slot, value, fact, moment } = write;
    const underWay = closings.get(moment.by.self ?? -1);
    if (fact.form === 'variable' && underWay?.closer === moment.by && underWay.type === 'object')
      ownersOfVariables.set(slot, moment.by.self as number);
    const self = ownerOf(write);
    const closed = closings.get(self);
    if (!closed) return;
    if (isWithin(moment.by, closed.closer)) return void closed.marks.set(slot, identityOf(value));
    const mark = closed.marks.get(slot);
    if (mark === undefined || mark === identityOf(value)) return;
    if (!fact.isOnThis || (closed.closer.isOver && outsideCallOf(closed, moment.by))) reopen(self);
  },
};

function beginClosing(object: object, call: Call, closer: Activation): void {
  const self = numberOf(object);
  if (closings.has(self) || closings.size >= 1000) return;
  const methods = [object, ...prototypesOf(object).slice(0, -1)].flatMap(
    Object.getOwnPropertyNames,
  );
  const by = closer.parent ?? closer;
  closings.set(self, {
    type: typeOf(object) === 'Object' ? 'object' : code(typeOf(object)),
    target: new WeakRef(object),
    closer,
    moment: now(closer.calledAt ?? call.fn, by),
    mayReopen: closer.role === 'closer' && methods.some((name) => OPENER.test(name)),
    marks: new Map(),
    closedAlong: new Set(),
    aware: new WeakSet(),
    withdrawals: [],
  });
}

/** `this` is being given to something. A closer that gives it to a pool means it to be used again. */
export function noteReturnToPool({ name }: AccessFact): void {
  const { self = -1 } = current() ?? {};
  if (TAKES_BACK.test(name) && closings.get(self)?.closer.isOver === false) reopen(self);
}

function reopen(self: number): void {
  for (const withdraw of closings.get(self)?.withdrawals ?? []) withdraw();
  closings.delete(self);
}

/** The call of one of the object's methods that other code made after the closing, and that led to `by`. */
export function outsideCallOf({ closer, moment }: Closing, by: Activation): Activation | undefined {
  const own = lineage(by).filter(({ self, began }) => self === closer.self && began > moment.order);
  const outermost = own.at(-1);
  if (!outermost?.access || outermost.access.isOnThis || isWithin(by, closer)) return undefined;
  return outermost.role === undefined ? outermost : undefined;
}

export function closedEvent({ closer, moment }: Closing): FindingEvent {
  return { text: `${nameOf(closer)} was called, and ran to its end.`, at: moment.at };
}
