// Words for a value. Nothing here runs the program's code: no getter, trap or `toString`.
import type { SourceLine } from '../../runtime/events.ts';
import { isProxy } from '../../environment/realm.ts';
import { code, verbatim, WHAT } from '../wording.ts';
import { Call } from './call.ts';
import { classes, factOfFunction, modules } from './facts.ts';
import { isObject } from './links.ts';

const LONGEST_TEXT = 60;
const NativePromise = Promise;

/** Its prototypes, nearest first, as far as any proxy among them. */
export function prototypesOf(value: object): object[] {
  const found: object[] = [];
  if (isProxy(value)) return found;
  for (let next = value; (next = Object.getPrototypeOf(next)) && !isProxy(next);) found.push(next);
  return found;
}

/** Unlike `instanceof`, this cannot set off a proxy's trap. */
export function isA(value: object, type: { prototype: object }): boolean {
  return prototypesOf(value).includes(type.prototype);
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return isObject(value) && isA(value, NativePromise);
}

export function ownValue(owner: unknown, key: PropertyKey): unknown {
  if (!isObject(owner) || isProxy(owner)) return undefined;
  return Reflect.getOwnPropertyDescriptor(owner, key)?.value;
}

export function nameOfFunction(value: object): string {
  const name = ownValue(value, 'name');
  return typeof name === 'string' ? shorten(name) : '';
}

export function typeOf(value: object): string {
  if (isProxy(value)) return 'Proxy';
  for (const prototype of prototypesOf(value)) {
    const type = ownValue(prototype, 'constructor');
    const name =
      (typeof type === 'function' && nameOfFunction(type)) ||
      ownValue(prototype, Symbol.toStringTag);
    if (typeof name === 'string' && name) return name;
  }
  return 'Object';
}

function shorten(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

export function textOfKey(key: PropertyKey): string {
  return shorten(typeof key === 'symbol' ? `[${key.description}]` : String(key));
}

export function textOfPrimitive(value: unknown): string {
  if (typeof value === 'string') return `'${JSON.stringify(shorten(value)).slice(1, -1)}'`;
  if (Object.is(value, -0)) return '-0';
  return shorten(String(value)) + (typeof value === 'bigint' ? 'n' : '');
}

/** As the end of a sentence: "an array", "the function on line 7". */
export function describe(value: object): string {
  if (Call.is(value)) return WHAT.pausedCall(nameOfCall(value), lineOf(value.place));
  if (typeof value === 'function' && !isProxy(value)) {
    const [fact, name] = [factOfFunction(value), nameOfFunction(value)];
    if (classes.has(value)) return WHAT.class(name);
    if (name.startsWith('bound ')) return WHAT.boundFunction(name.slice('bound '.length));
    return WHAT.function(name, fact && lineOf(fact));
  }
  return WHAT.instance(typeOf(value));
}

function lineOf({ file, line }: SourceLine): string {
  return modules.size > 1 ? `line ${line} of ${verbatim(file)}` : `line ${line}`;
}

export function nameOfCall({ fn }: Call): string {
  return fn.ownName || fn.kind === 'module' ? code(fn.name) : verbatim(fn.name);
}
