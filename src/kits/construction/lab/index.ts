// The compiler adds calls to these to a program that asks for a picture. Samples never import them.
import { host } from '../../../runtime/host.ts';
import { Build, type ClassInfo, type Site } from './build.ts';
import { lineage } from './preview.ts';
import type { ConstructionTrace } from './trace.ts';

const MOST_BUILDS = 12;

const classByPrototype = new WeakMap<object, ClassInfo>();
const underWay = new WeakMap<object, Build>();
/** A base constructor may return an old object, which must not seem to be built again. */
const met = new WeakSet<object>();
const notes = new Set<string>();
let buildsStarted = 0;

function send(trace: ConstructionTrace): void {
  host().trace('construction', trace);
}

export function note(text: string): void {
  if (!notes.has(text)) send({ note: text });
  notes.add(text);
}

function start(object: object, classes: ClassInfo[]): void {
  if (++buildsStarted > MOST_BUILDS) note(`Only the first ${MOST_BUILDS} objects are drawn.`);
  else underWay.set(object, new Build(object, classes, buildsStarted));
}

/** The object's record, started now if this is the first sign of it. */
function buildOf(object: object): Build | undefined {
  if (!met.has(object)) {
    met.add(object);
    const [, ...known] = lineage(object).map((prototype) => classByPrototype.get(prototype));
    const classes = known.filter((info) => info !== undefined).reverse();
    // Only a class with probes can say when its object is finished.
    if (known[0] && classes.some(({ drawInstances }) => drawInstances)) start(object, classes);
  }
  return underWay.get(object);
}

export function defineClass(type: { prototype: object }, info: ClassInfo): void {
  classByPrototype.set(type.prototype, info);
  if (info.drawStatics) start(type, [info]);
}

export function field(
  object: object,
  classId: string,
  line: number | undefined,
  key: string,
  initialize?: () => unknown,
): unknown {
  buildOf(object)?.advance(classId, { type: 'field', key }, line);
  try {
    return initialize?.();
  } catch (error) {
    threw(object, error);
    throw error;
  }
}

export function beginBody(object: object, classId: string): object {
  buildOf(object)?.advance(classId, { type: 'statement' });
  return object;
}

/** Here and below, there is no object yet if `super()` has not returned. */
export function statement(object: object | undefined, classId: string, line?: number): void {
  if (object) underWay.get(object)?.advance(classId, { type: 'statement' }, line);
}

export function threw(object: object | undefined, error: unknown): void {
  const build = object && underWay.get(object);
  if (!build) return;
  underWay.delete(object);
  send(build.fail(error));
}

export function endBody(object: object | undefined, classId: string): void {
  const build = object && underWay.get(object);
  if (!build?.isLastClass(classId)) return;
  underWay.delete(object as object);
  send(build.finish());
}

export function read(value: unknown, key: string, site: Site): void {
  underWay.get(value as object)?.read(key, site);
}

export function handOver(value: unknown, to: string, site: Site): unknown {
  underWay.get(value as object)?.handOver(to, site);
  return value;
}
