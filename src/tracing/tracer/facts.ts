// What the compiler has said of the program, and what the program's probes have said since.
import {
  TRACER,
  type ClassFact,
  type FunctionFact,
  type ModuleFacts,
  type SiteFact,
  type VariableFact,
} from '../protocol.ts';

/** Gives the variable at an index, or throws if it is not yet initialized. `0` stands for none. */
export type Reader = ((index: number) => unknown) | 0;

export interface Reading {
  id: number;
  fact: VariableFact;
  value: unknown;
  isInitialized: boolean;
  /** Tells a variable that closures share from its namesakes in other calls, or other turns of a loop. */
  scopeNumber?: number;
}

/** For each `#field`, a function that gives `[value]`, or `[]` if the object lacks it. */
export type PrivateReaders = Record<string, (object: object) => [unknown?]>;

export const variables: Record<number, VariableFact> = {};
export const functions: Record<number, FunctionFact> = {};
export const sites: Record<number, SiteFact> = {};
export const modules = new Map<string, { facts: ModuleFacts; reader: Reader }>();
/** By the class, and by its prototype. */
export const classes = new WeakMap<object, ClassFact & { privates: PrivateReaders }>();
/** A reader is a closure in the same scope as its function, so it holds no more than that does. */
const closures = new WeakMap<object, { holds: number[]; reader: Reader }>();

let scopesEntered = 0;

const { toString } = Function.prototype;
const LAST_PROBE = new RegExp(`${TRACER}\\.exit\\(\\w+,(\\d+)\\)(?!.*${TRACER})`);

export function read(ids: readonly number[], reader: Reader): Reading[] {
  return ids.map((id, index) => {
    const fact = variables[id] as VariableFact;
    try {
      const value = reader && reader(index);
      return { id, fact, value, isInitialized: true, scopeNumber: scopeNumberOf(reader, index) };
    } catch {
      const scopeNumber = scopeNumberOf(reader, index);
      return { id, fact, value: undefined, isInitialized: false, scopeNumber };
    }
  });
}

function scopeNumberOf(reader: Reader, index: number): number | undefined {
  try {
    return reader ? (reader(~index) as number | undefined) : undefined;
  } catch {
    // A parameter's default and a loop's test stand outside the block that has the number.
    return undefined;
  }
}

/** A function of the reader's says which it is in its last probe. */
function idOfFunction(value: unknown): number | undefined {
  if (typeof value !== 'function' || classes.has(value)) return undefined;
  const id = LAST_PROBE.exec(Reflect.apply(toString, value, []).slice(-80))?.[1];
  return id ? Number(id) : undefined;
}

export function factOfFunction(value: unknown): FunctionFact | undefined {
  return functions[idOfFunction(value) ?? -1];
}

/** All the closures of a scope share its captured variables, whether or not they use them. */
export function capturedBy(value: object): (Reading & { isOnlyShared: boolean })[] {
  const { holds = [], reader = 0 } = closures.get(value) ?? {};
  const uses = holds.length > 0 ? factOfFunction(value)?.uses : undefined;
  return read(holds, reader)
    .filter(({ isInitialized }) => isInitialized)
    .map((reading) => ({ ...reading, isOnlyShared: uses?.includes(reading.id) === false }));
}

/** The probes by which a program's modules, classes and closures make themselves known. */
export const registrationProbes = {
  module(facts: ModuleFacts, reader: Reader): void {
    Object.assign(variables, facts.variables);
    Object.assign(functions, facts.functions);
    Object.assign(sites, facts.sites);
    modules.set(facts.file, { facts, reader });
  },

  type(
    type: { prototype: object },
    fact: ClassFact,
    privates: PrivateReaders,
    reader: Reader,
  ): void {
    const known = { ...fact, privates };
    classes.set(type, known).set(type.prototype, known);
    if (!reader) return;
    closures.set(type, { holds: fact.holds, reader });
    for (const owner of [type, type.prototype]) noteMethods(owner, reader);
  },

  scope: (): number => ++scopesEntered,

  isConstructor(id: number, type: object): boolean {
    return classes.get(type)?.constructorId === id;
  },

  methods(object: object, reader: Reader, ids: number[]): object {
    noteMethods(object, reader, ids);
    return object;
  },

  closure(value: object, reader: Reader, name?: string): object {
    if (name) Object.defineProperty(value, 'name', { value: name });
    closures.set(value, { holds: factOfFunction(value)?.holds ?? [], reader });
    return value;
  },
};

function noteMethods(owner: object, reader: Reader, only?: number[]): void {
  for (const key of Reflect.ownKeys(owner)) {
    for (const part of Object.values(Reflect.getOwnPropertyDescriptor(owner, key) ?? {})) {
      const id = idOfFunction(part);
      if (!id || closures.has(part) || only?.includes(id) === false) continue;
      closures.set(part, { holds: functions[id]?.holds ?? [], reader });
    }
  }
}
