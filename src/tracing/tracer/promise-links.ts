import { patch } from '../../runtime/core/patch.ts';
import { watch } from '../../environment/inspection/promises.ts';
import { HOW } from '../wording.ts';
import { stack, type Happening } from './call-stack.ts';
import type { Call } from './call.ts';
import { isObject, link, thisLine, type Link } from './links.ts';
import { isPromise } from './naming.ts';

const NativePromise = Promise;
/** The async call that has just handed control back to its caller. */
let justLeft: Call | undefined;
/** What an async call has just returned, before its caller was given that call's own promise. */
let justReturned: { name: string | undefined; promise: WeakRef<object> } | undefined;
/** The generator whose `next` is running. */
let resumed: object | undefined;
/** Those of the `new Promise` whose executor has just returned. */
let settlers: unknown[] = [];

/** For a generator's body as it begins. */
export function takeResumedGenerator(): object | undefined {
  const generator = resumed;
  resumed = undefined;
  return generator;
}

export function whilePending(promise: unknown): Pick<Link, 'whilePending'> {
  watch(promise as Promise<unknown>);
  return { whilePending: new WeakRef(promise as object) };
}

function linkSettlers(promise: unknown, functions: unknown[]): void {
  const details = { label: 'settles', how: HOW.settles, ...whilePending(promise) };
  for (const settle of functions) link(settle, promise, details);
}

/** Notes what pending promises hold, and which generator is which call. */
export function notePromises(): void {
  patch(Promise.prototype, 'then', (call, self, callbacks) => {
    const next = call();
    const pending = { label: 'then', ...whilePending(self) };
    const how = HOW.thenCallback(thisLine());
    for (const callback of callbacks) link(self, callback, { ...pending, how });
    link(self, next, { ...pending, how: HOW.thenPromise });
    return next;
  });
  patch<object, PromiseWithResolvers<unknown>>(Promise, 'withResolvers', (call) => {
    const made = call();
    linkSettlers(made.promise, [made.resolve, made.reject]);
    return made;
  });
  for (const name of ['all', 'allSettled', 'any', 'race']) {
    patch(Promise, name, (call, _self, [inputs]) => {
      const combined = call();
      if (Array.isArray(inputs)) linkCombined(name, inputs, combined);
      return combined;
    });
  }
  for (const generator of [function* () {}, async function* () {}]) {
    patch(Object.getPrototypeOf(generator.prototype), 'next', (call, self) => {
      resumed = self;
      try {
        const result = call();
        if (isPromise(result))
          link(self, result, { label: 'next', how: HOW.nextValue, ...whilePending(result) });
        return result;
      } finally {
        resumed = undefined;
      }
    });
  }
}

function linkCombined(name: string, inputs: unknown[], combined: unknown): void {
  const promises = inputs.filter((input) => input instanceof NativePromise);
  watch(combined as Promise<unknown>);
  for (const input of promises) {
    const how = HOW.combinedPromise(name, thisLine());
    link(input, combined, { label: name, how, ...whilePending(input) });
    if (!name.startsWith('all') || promises.length > 20) continue;
    // The early results wait in a list that each pending input holds.
    for (const other of promises.filter((one) => one !== input)) {
      other.then(
        earlyResultLinker(new WeakRef(input), HOW.earlyResult(name, thisLine())),
        () => {},
      );
    }
  }
}

function earlyResultLinker(input: WeakRef<object>, how: string): (result: unknown) => void {
  return (result) =>
    void link(input.deref(), result, { label: 'result', how, whilePending: input });
}

export function followPauses(happening: Happening, call: Call, awaited?: unknown): void {
  if (happening === 'enter' && call.fn.isGenerator) {
    link(resumed, call, { label: 'paused', how: HOW.generator, at: undefined });
    if (call.fn.isAsync) link(call, resumed, { label: 'generator', how: HOW.ownGenerator });
  } else if (happening === 'await' && awaited instanceof NativePromise) {
    link(awaited, call, { label: 'awaited', how: HOW.awaited, endsWith: call.pause });
  }
  resumed = undefined;
  if (happening === 'exit' && call.fn.isAsync && !call.fn.isGenerator) return followReturn(call);
  justReturned = undefined;
  const hasLeft = happening === 'await' && call.fn.isAsync && !call.fn.isGenerator;
  justLeft = hasLeft && stack.length > 1 ? call : undefined;
}

/** An async call that returns a promise leaves its own to settle with that one. */
function followReturn({ fn, promise, result: [returned] }: Call): void {
  justLeft = justReturned = undefined;
  if (!isPromise(returned)) return;
  if (promise) linkAdopted(returned, promise);
  else justReturned = { name: fn.ownName, promise: new WeakRef(returned) };
}

export function linkAdopted(returned: unknown, promise: unknown, library?: string): void {
  const details = { label: 'then', how: HOW.thenPromise, library };
  if (returned) link(returned, promise, { ...details, ...whilePending(returned) });
}

export const promiseProbes = {
  /** A call by this name has returned `value`. If it was the one that just paused, that is its promise. */
  called(value: unknown, name: string): unknown {
    if (justLeft?.fn.ownName === name && isObject(value)) justLeft.promise ??= value;
    if (justReturned?.name === name) linkAdopted(justReturned.promise.deref(), value);
    justLeft = justReturned = undefined;
    return value;
  },

  executor(executor: unknown): unknown {
    if (typeof executor !== 'function') return executor;
    return (...functions: unknown[]) => {
      try {
        return Reflect.apply(executor, undefined, functions);
      } finally {
        settlers = functions;
      }
    };
  },

  promised(promise: unknown): unknown {
    linkSettlers(promise, settlers);
    settlers = [];
    return promise;
  },
};
