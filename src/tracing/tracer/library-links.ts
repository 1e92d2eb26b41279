// The tracer's side of `probes/library-probes.ts`.
import { patch } from '../../runtime/core/patch.ts';
import { HOW } from '../wording.ts';
import type { PrivateReaders } from './facts.ts';
import {
  libraryModules,
  makerOf,
  notePrivates,
  noteScope,
  scopeOf,
  type LibraryScope,
} from './library-facts.ts';
import { link } from './links.ts';
import { isPromise } from './naming.ts';
import { linkAdopted, promiseProbes, takeResumedGenerator, whilePending } from './promise-links.ts';

/** One call of a library's async function. It lives in a variable of that call. */
export class LibraryCall {
  /** What it returned before its caller was given its promise. */
  returned: WeakRef<object> | undefined;
  promise: WeakRef<object> | undefined;
}

const NativePromise = Promise;
const AsyncFunction = Object.getPrototypeOf(async () => {});
/** The call that has been made, and whose body is about to begin. */
let starting: LibraryCall | undefined;

/** Only its caller ever sees the promise of an async call, so each goes through this. */
function withPromise(begin: () => unknown): unknown {
  const call = (starting = new LibraryCall());
  try {
    const promise = begin() as object;
    call.promise = new WeakRef(promise);
    link(call, promise, { label: 'promise', how: HOW.pausedPromise, library: makerOf(call) });
    linkReturned(call, call.returned?.deref());
    return promise;
  } finally {
    starting = undefined;
  }
}

function linkReturned(call: LibraryCall, returned: unknown): void {
  if (!isPromise(returned)) return;
  if (call.promise) linkAdopted(returned, call.promise.deref(), makerOf(call));
  else call.returned = new WeakRef(returned);
}

function noteMethods(owner: object, scope: LibraryScope, keys: readonly PropertyKey[]): void {
  for (const key of keys) {
    const { value, get, set } = Reflect.getOwnPropertyDescriptor(owner, key) ?? {};
    const isAsync = typeof value === 'function' && Object.getPrototypeOf(value) === AsyncFunction;
    if (isAsync) patch(owner, key, withPromise);
    for (const method of [isAsync ? Reflect.get(owner, key) : value, get, set])
      if (typeof method === 'function' && !scopeOf(method)) noteScope(method, scope);
  }
}

export const libraryProbes = {
  module(
    library: string,
    names: string,
    reader: LibraryScope[1],
    exported: [string, string][],
  ): LibraryScope {
    const scope: LibraryScope = [names, reader, library];
    libraryModules.push({ library, scope, exported: new Map(exported) });
    return scope;
  },

  closure(value: object, scope: LibraryScope, isAsync?: true): object {
    const made = { value };
    if (isAsync) patch(made, 'value', withPromise);
    noteScope(made.value, scope);
    return made.value;
  },

  methods(object: object, scope: LibraryScope, keys: string[]): object {
    noteMethods(object, scope, keys);
    return object;
  },

  type(type: { prototype: object }, scope: LibraryScope, privates: PrivateReaders): void {
    noteScope(type, scope);
    for (const owner of [type, type.prototype]) {
      notePrivates(owner, privates);
      noteMethods(owner, scope, Reflect.ownKeys(owner));
    }
  },

  begins(scope: LibraryScope, isGenerator: boolean): LibraryCall {
    const call = starting ?? new LibraryCall();
    starting = undefined;
    noteScope(call, scope);
    const generator = isGenerator && takeResumedGenerator();
    const details = { label: 'paused', how: HOW.generator, library: makerOf(call) };
    link(generator, call, details);
    link(call, generator, details);
    return call;
  },

  awaits(call: LibraryCall, value: unknown): unknown {
    const details = { label: 'awaited', how: HOW.awaited, library: makerOf(call) };
    if (isPromise(value)) link(value, call, { ...details, ...whilePending(value) });
    return value;
  },

  returns(call: LibraryCall, value: unknown): unknown {
    linkReturned(call, value);
    return value;
  },

  executor: (type: unknown, executor: unknown): unknown =>
    type === NativePromise ? promiseProbes.executor(executor) : executor,

  made: (value: unknown): unknown => (isPromise(value) ? promiseProbes.promised(value) : value),
};
