import { host, LIFETIMES, type LifetimeEvent } from '../../../runtime/host.ts';

const watched = new Map<number, { name: string; target: WeakRef<object> }>();
const registry = new FinalizationRegistry(noteFinalized);
let nextId = 0;

/** Follows an object, for `alive()` and the picture, without keeping it alive. Returns the object. */
export function watch<Target extends object>(target: Target, name: string): Target {
  if (Object(target) !== target) {
    throw new TypeError(`watch(object, name) needs an object, not ${host().inspect(target)}.`);
  }
  if (typeof name !== 'string') {
    throw new TypeError(`watch(object, name) needs a name as text, not ${host().inspect(name)}.`);
  }
  const id = nextId++;
  watched.set(id, { name, target: new WeakRef(target) });
  registry.register(target, id);
  traceDisposal(target, Symbol.dispose, id);
  traceDisposal(target, Symbol.asyncDispose, id);
  trace({ type: 'created', id, name }, target);
  return target;
}

/** The names, oldest first, of the watched objects that have not been collected. */
export function alive(prefix = ''): string[] {
  return [...watched.values()].map(({ name }) => name).filter((name) => name.startsWith(prefix));
}

/**
 * Notes the deaths whose callbacks are still on their way. Only for the end of a collection, since
 * `deref()` during one would keep the object alive through it.
 */
export function takeCensus(): void {
  for (const [id, { target }] of watched) if (!target.deref()) noteFinalized(id);
}

function noteFinalized(id: number): void {
  if (watched.delete(id)) trace({ type: 'finalized', id });
}

/** The wrapper lives on the object itself, so it adds no path to it. A frozen object gets none. */
function traceDisposal(target: object, method: symbol, id: number): void {
  const dispose: unknown = Reflect.get(target, method);
  if (typeof dispose !== 'function') return;
  Reflect.defineProperty(target, method, {
    configurable: true,
    writable: true,
    value(this: unknown): unknown {
      trace({ type: 'disposed', id });
      return dispose.call(this);
    },
  });
}

export function trace(event: LifetimeEvent, subject?: object): void {
  host().trace(LIFETIMES, event, subject);
}
