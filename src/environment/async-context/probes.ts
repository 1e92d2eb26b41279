// What the code that `compiler/context-probes.ts` has rewritten calls.
import { currentFrame, enter, passToNextJob } from './frames.ts';
import { noteHandled, noteRejection } from './rejections.ts';

type Method = (...values: unknown[]) => unknown;

// Taken before `built-ins.ts` patches them.
const { then } = Promise.prototype;
const toPromise = Promise.resolve.bind(Promise);

/** The engine calls a thenable's `then` in a job of its own, and that may give it another thenable. */
function resolves(): void {
  passToNextJob(2);
}

export function resolvesWith(value: unknown): void {
  if (Object(value) === value) resolves();
}

/**
 * Gives the promise that `await` would have made of this value, having subscribed to it first. So the
 * job that restores the frame runs directly before the code resumes, whether with a value or an error.
 * `isIndirect` says that the engine's callback will resolve another promise, which the code awaits.
 */
export function awaits(value?: unknown, isIndirect = false): Promise<unknown> {
  const frame = currentFrame();
  resolvesWith(value);
  const promise = toPromise(value);
  const resume = (): void => {
    enter(frame);
    if (isIndirect) passToNextJob();
  };
  void then.call(promise, resume, (reason) => {
    resume();
    noteHandled(promise, reason);
  });
  return promise;
}

/** Stands in for the subject of `for await` or `yield*`, which await what its iterator returns. */
export function iterates(iterable: unknown, name: string): object {
  const methods = Object(iterable) as Partial<Record<symbol, Method>>;
  const asyncStart = methods[Symbol.asyncIterator];
  const start = asyncStart ?? methods[Symbol.iterator];
  if (typeof start !== 'function') throw new TypeError(`${name} is not async iterable`);

  const iterator = start.call(iterable) as Record<string, unknown>;
  const step = asyncStart ? (call: () => unknown) => awaits(call()) : stepOfSyncIterator;
  const standInFor = (key: string): unknown => {
    const method = iterator[key];
    if (typeof method === 'function') {
      return (...values: unknown[]) => step(() => method.apply(iterator, values));
    }
    // Where a sync iterator lacks a method, the engine awaits a promise that has settled already.
    if (!asyncStart) passToNextJob();
    return method;
  };
  const standIn = {
    next: standInFor('next'),
    get return() {
      return standInFor('return');
    },
    get throw() {
      return standInFor('throw');
    },
  };
  return { [asyncStart ? Symbol.asyncIterator : Symbol.iterator]: () => standIn };
}

function stepOfSyncIterator(call: () => unknown): unknown {
  try {
    const result = call() as IteratorResult<unknown>;
    if (Object(result) === result) return { done: result.done, value: awaits(result.value, true) };
    passToNextJob();
    return result;
  } catch (error) {
    passToNextJob();
    throw error;
  }
}

/** Stands in for the two functions that settle a promise. */
export function settlers(resolve: Method, reject: Method): [Method, Method] {
  let isSettled = false;
  return [
    (value) => {
      if (!isSettled) resolvesWith(value);
      isSettled = true;
      return resolve(value);
    },
    (reason) => {
      if (!isSettled) noteRejection(reason);
      isSettled = true;
      return reject(reason);
    },
  ];
}

/** Stands in for the argument of `new Promise`. */
function executor(original: unknown): unknown {
  if (typeof original !== 'function') return original;
  return function (this: unknown, resolve: unknown, reject: unknown, ...rest: unknown[]) {
    // The program may have a class of its own by that name.
    const isUsual = typeof resolve === 'function' && typeof reject === 'function';
    const given = isUsual ? settlers(resolve as Method, reject as Method) : [resolve, reject];
    try {
      return Reflect.apply(original, this, [...given, ...rest]);
    } catch (error) {
      throw noteRejection(error);
    }
  };
}

export const probes = { awaits, iterates, executor, resolves, rejects: noteRejection };
