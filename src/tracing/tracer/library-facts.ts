// What the probes in libraries have said of their scopes. A library is minified, so the names of its
// variables mean something to the engine, but nothing to a reader.
import type { PrivateReaders } from './facts.ts';
import { isObject } from './links.ts';

/** The captured variables of one entry into a scope, and the scope round it or else its library's name. */
export type LibraryScope = [
  names: string,
  reader: (index: number) => unknown,
  outer: LibraryScope | string,
];

export interface LibraryVariable {
  name: string;
  value: unknown;
}

export interface LibraryModule {
  library: string;
  scope: LibraryScope;
  /** The name under which each variable is exported, if it is. */
  exported: Map<string, string>;
}

export const libraryModules: LibraryModule[] = [];

const scopes = new WeakMap<object, LibraryScope>();
const privates = new WeakMap<object, PrivateReaders>();
// Bound now, before the tracer starts to note what each weak map is given.
/** The scope that a library's function, class or paused call holds. */
export const scopeOf = scopes.get.bind(scopes);
export const noteScope = scopes.set.bind(scopes);
/** By a library's class, and by its prototype. */
export const libraryPrivatesOf = privates.get.bind(privates);
export const notePrivates = privates.set.bind(privates);

/** The library that made this function, class or paused call. */
export function makerOf(value: unknown): string | undefined {
  let scope: LibraryScope | string | undefined = isObject(value) ? scopeOf(value) : undefined;
  while (typeof scope === 'object') scope = scope[2];
  return scope;
}

export function* variablesIn([names, reader]: LibraryScope): Generator<LibraryVariable> {
  for (const [index, name] of names.split(',').entries()) {
    try {
      yield { name, value: reader(index) };
    } catch {
      // It is not yet initialized.
    }
  }
}

/** A module's own variables are left out, since they are roots. */
export function* capturedInLibrary(value: object): Generator<LibraryVariable> {
  for (let scope = scopeOf(value); scope && typeof scope[2] === 'object'; scope = scope[2])
    yield* variablesIn(scope);
}
