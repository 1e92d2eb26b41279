import { REALM_KEY, type Realm } from '../runtime/core/realm.ts';

export const realm: Realm = Reflect.get(globalThis, REALM_KEY);

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export type PromiseState = ['pending'] | ['fulfilled' | 'rejected', unknown];

/** The questions that `inspect` asks, where Node's would ask V8. See `patches/`. */
interface Peek {
  /** Prints as `<unknown>`. */
  readonly unknown: object;
  promise(promise: Promise<unknown>): PromiseState;
  /** What a Map's or Set's iterator has left, flat, and whether it comes in pairs. */
  entries(iterator: object): [items: unknown[], inPairs: boolean];
  /** A proxy's target, or with `all` its target and handler. They are `null` once it is revoked. */
  proxy(value: object, all?: boolean): unknown;
}

export const peek: Peek = Reflect.get(realm.inspect, 'peek');

export function isProxy(value: unknown): boolean {
  return peek.proxy(value as object) !== undefined;
}

export function printsAs(text: string): object {
  return { [INSPECT]: () => text };
}
