// All that one value is known to hold, for both the diagram and the search for holders.
import type { SourceLine } from '../../runtime/events.ts';
import { isProxy, peek } from '../../environment/realm.ts';
import { lastKnownState } from '../../environment/inspection/promises.ts';
import { HOW } from '../wording.ts';
import { Call } from './call.ts';
import { capturedBy, classes, type Reading } from './facts.ts';
import { capturedInLibrary, libraryModules, libraryPrivatesOf, makerOf } from './library-facts.ts';
import { isObject, linksFrom } from './links.ts';
import { isA, ownValue, prototypesOf, textOfKey, textOfPrimitive, typeOf } from './naming.ts';

export interface Part {
  /** `inner` is true of the engine, but only clutter in a diagram. */
  kind: 'property' | 'accessor' | 'item' | 'variable' | 'link' | 'inner';
  /** Its row in a diagram. */
  label: string;
  /** The start of its hop, which the thing that it leads to completes. */
  how: string;
  value: unknown;
  at?: SourceLine;
  /** The engine's own name for this reference, if it has one. */
  edge?: string;
  /** That of the property or the key, if it means something to a reader. */
  name?: string;
  /** The package whose own variable or link this is. */
  library?: string;
  isKeptByPlatform?: true;
  /** A variable that a function holds without using it. */
  isOnlyShared?: boolean;
  viaPausedCall?: true;
  /** It holds only while this `WeakMap` is alive too. */
  inMap?: object;
}

function part(
  kind: Part['kind'],
  label: string,
  how: string,
  value: unknown,
  more?: Partial<Part>,
): Part {
  return { kind, label, how, value, ...more };
}

/** Yields lazily, so that a diagram can stop after a few of a million. */
export function* partsOf(value: object): Generator<Part> {
  if (Call.is(value)) return yield* partsOfCall(value);
  if (isProxy(value)) {
    const [target, handler] = peek.proxy(value, true) as unknown[];
    yield part('link', 'target', HOW.proxyTarget, target);
    return yield part('inner', 'handler', HOW.proxyHandler, handler);
  }
  try {
    if (typeof value !== 'function') yield* contentsOf(value);
  } catch {
    // It only has the prototype of a built-in type.
  }
  yield* propertiesOf(value);
  yield* privatesOf(value);
  yield* variablesOf(value);
  yield* libraryPartsOf(value);
  yield* linksOf(value);
  const type = typeof value === 'function' ? undefined : Object.getPrototypeOf(value);
  if (classes.has(type)) {
    yield part('inner', 'class', HOW.ownClass, ownValue(type, 'constructor'));
  } else if (isObject(type) && !isProxy(type) && !Object.hasOwn(type, 'constructor')) {
    yield part('inner', 'prototype', HOW.prototype, type, { edge: '__proto__' });
  }
}

function* linksOf(value: object): Generator<Part> {
  for (const { label, how, at, target, inMap, edge, library, isKeptByPlatform } of linksFrom(
    value,
  )) {
    const more = { at, inMap: inMap?.deref(), edge, library, isKeptByPlatform };
    if (!inMap || more.inMap) yield part('link', label, how, target.deref(), more);
  }
}

/** A library's closures and `#private` fields. Their names are minified, so no sentence uses them. */
function* libraryPartsOf(value: object): Generator<Part> {
  if (libraryModules.length === 0) return;
  const library = makerOf(value);
  for (const { name, value: held } of capturedInLibrary(value))
    yield part('inner', name, HOW.closure(name), held, { edge: name, library });
  for (const owner of library ? [value] : prototypesOf(value)) {
    const maker = library ?? makerOf(ownValue(owner, 'constructor'));
    for (const [name, readFrom] of Object.entries(libraryPrivatesOf(owner) ?? {})) {
      for (const held of readFrom(value))
        yield part('inner', name, HOW.privateField(name), held, { edge: name, library: maker });
    }
  }
}

function* contentsOf(value: object): Generator<Part> {
  const prototypes = prototypesOf(value);
  const is = (type: { prototype: object }): boolean => prototypes.includes(type.prototype);
  if (is(Map)) {
    for (const [key, item] of Map.prototype.entries.call(value)) {
      const label = isObject(key) ? 'its value' : textOfPrimitive(key);
      if (isObject(key)) yield part('item', 'key', HOW.mapKey, key);
      const how = isObject(key) ? HOW.mapValue : HOW.entry(label);
      yield part('item', label, how, item, { name: isObject(key) ? undefined : label });
    }
  } else if (is(Set)) {
    for (const item of Set.prototype.values.call(value)) {
      yield part('item', 'member', HOW.member, item);
    }
  } else if (is(Promise)) {
    const [state, result] = lastKnownState(value as Promise<unknown>) ?? ['pending'];
    if (state !== 'pending') yield part('link', state, HOW.settled(state), result);
  } else if (is(AbortController) || is(AbortSignal)) {
    const [type, label] = is(AbortSignal) ? [AbortSignal, 'reason'] : [AbortController, 'signal'];
    yield part('link', label, HOW.slot(label), Reflect.get(type.prototype, label, value));
  } else if (is(CustomEvent)) {
    const detail: unknown = Reflect.get(CustomEvent.prototype, 'detail', value);
    yield part('link', 'detail', HOW.slot('detail'), detail);
  }
  for (const prototype of prototypes) yield* handlersOf(value, prototype);
}

/** The platform's own getters for `onabort` and its kin, by the object that has them. */
const HANDLERS = new Map(
  ['AbortSignal', 'MessagePort', 'BroadcastChannel', 'FileReader']
    .flatMap((type): object[] => Reflect.get(globalThis, type)?.prototype ?? [])
    .concat(globalThis, prototypesOf(globalThis))
    .map((owner) => {
      const names = Object.getOwnPropertyNames(owner).filter((name) => /^on[a-z]+$/.test(name));
      return [
        owner,
        names.map((name) => [name, Reflect.getOwnPropertyDescriptor(owner, name)?.get] as const),
      ];
    }),
);

export function* handlersOf(value: object, owner: object): Generator<Part> {
  for (const [name, get] of HANDLERS.get(owner) ?? []) {
    const handler = get && Reflect.apply(get, value, []);
    if (handler) yield part('link', name, HOW.handler(name), handler, { name });
  }
}

function* propertiesOf(value: object): Generator<Part> {
  if (typeof value !== 'function' && (ArrayBuffer.isView(value) || typeOf(value) === 'Timeout'))
    return;
  const isList = Array.isArray(value);
  for (const key of isList && value.length > 1000 ? value.keys() : Reflect.ownKeys(value)) {
    const found = Reflect.getOwnPropertyDescriptor(value, key);
    const { value: held, get, set, enumerable } = found ?? {};
    // Such as a function's name and length, which neither hold anything nor belong in a diagram.
    if (!enumerable && !isObject(held ?? get ?? set) && key !== 'message') continue;
    // Node keeps its own affairs under such keys.
    if (
      typeof key === 'symbol' &&
      /^(k(?!BufferedValue)[A-Z]|events\.|async_id|trigger_)/.test(key.description ?? '')
    )
      continue;
    const label = textOfKey(key);
    if (isList && /^\d+$/.test(label)) {
      yield part('item', label, HOW.item(label), held);
    } else if (get ?? set) {
      const how = HOW.accessor(label, get ? 'getter' : 'setter');
      yield part(enumerable ? 'accessor' : 'inner', label, how, get ?? set);
    } else if (key !== 'prototype' || !classes.has(value)) {
      const how = classes.has(value) ? HOW.staticField(label) : HOW.property(label);
      const edge = typeof key === 'string' && !/^\d+$/.test(key) ? key : undefined;
      const kind = enumerable || (key === 'message' && isA(value, Error)) ? 'property' : 'inner';
      yield part(kind, label, how, held, { edge, name: edge, at: lineOfField(value, label) });
    }
  }
}

function* privatesOf(value: object): Generator<Part> {
  for (const owner of classes.has(value) ? [value] : prototypesOf(value).reverse()) {
    const known = classes.get(owner);
    if (!known) continue;
    for (const [label, readFrom] of Object.entries(known.privates)) {
      const how = classes.has(value) ? HOW.staticField(label) : HOW.privateField(label);
      for (const held of readFrom(value)) {
        yield part('property', label, how, held, {
          edge: label,
          name: label,
          at: lineOfField(value, label),
        });
      }
    }
  }
}

/** Where the class of `value`, or `value` itself if it is a class, declares this field. */
export function lineOfField(value: object, name: string): SourceLine | undefined {
  const isClass = typeof value === 'function';
  for (const owner of isClass ? [value] : prototypesOf(value)) {
    const { file = '', fields = {} } = classes.get(owner) ?? {};
    const key = isClass ? `static ${name}` : name;
    if (Object.hasOwn(fields, key)) return { file, line: fields[key] as number };
  }
  return undefined;
}

function* variablesOf(value: object): Generator<Part> {
  for (const { isOnlyShared, ...reading } of capturedBy(value)) {
    const { name, kind, capturedOn } = reading.fact;
    const used = kind === 'this' ? HOW.closureThis : HOW.closure(name);
    const how = isOnlyShared ? HOW.sharedVariable(name, capturedOn) : used;
    yield { ...partOfVariable(reading, how), edge: name, isOnlyShared };
  }
}

function* partsOfCall(call: Call): Generator<Part> {
  for (const reading of call.readings()) {
    const how = HOW.pausedVariable(reading.fact.name);
    yield { ...partOfVariable(reading, how), viaPausedCall: true };
  }
  for (const value of call.self) {
    yield part('variable', 'this', HOW.pausedThis, value, { viaPausedCall: true });
  }
  yield part('link', 'promise', HOW.pausedPromise, call.promise);
  yield* linksOf(call);
}

export function partOfVariable({ fact: { name, file, line }, value }: Reading, how: string): Part {
  return { kind: 'variable', label: name, how, value, at: { file, line } };
}
