// The rules by which Node 24 calls two values deeply equal.
import { contentsOf, type Contents } from './contents.ts';

/** `partial` asks only that all of the expected value is in the actual one. */
export type Strictness = 'loose' | 'strict' | 'strict but for prototypes' | 'partial';

type Entry = [key: unknown, value: unknown];

const ERROR_FIELDS = ['message', 'name', 'cause', 'errors'];
const { propertyIsEnumerable, toString } = Object.prototype;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export function isDeepEqual(actual: unknown, expected: unknown, strictness: Strictness): boolean {
  return new Comparison(strictness).equal(actual, expected);
}

export function isLooselyEqual(a: unknown, b: unknown): boolean {
  return a == b || Object.is(a, b);
}

class Comparison {
  readonly #strictness: Strictness;
  readonly #isPartial: boolean;
  /** The objects, from both sides, that the comparison is inside of. */
  readonly #open = new Set<object>();

  constructor(strictness: Strictness) {
    this.#strictness = strictness;
    this.#isPartial = strictness === 'partial';
  }

  equal(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) {
      return this.#strictness === 'loose' && !isObject(a) && !isObject(b) && isLooselyEqual(a, b);
    }
    if (toString.call(a) !== toString.call(b)) return false;
    if (this.#strictness === 'strict' && !haveSameClass(a, b)) return false;
    // A cycle is equal only to one that closes at the same place.
    if (this.#open.has(a) || this.#open.has(b)) return this.#open.has(a) && this.#open.has(b);

    this.#open.add(a).add(b);
    const isEqual = this.#equalContents(a, b) && this.#equalProperties(a, b);
    this.#open.delete(a);
    this.#open.delete(b);
    return isEqual;
  }

  #equalContents(a: object, b: object): boolean {
    const [ours, theirs] = [contentsOf(a), contentsOf(b)];
    if (ours.kind !== theirs.kind) return false;
    const other = theirs as Contents & { entries: Entry[]; bytes: Uint8Array; parts: unknown[] };
    switch (ours.kind) {
      case 'array':
        return this.#equalArrays(a as unknown[], b as unknown[]);
      case 'error':
        return this.#equalErrors(a, b);
      case 'map':
      case 'set':
        return this.#equalEntries(ours.entries, other.entries);
      case 'bytes':
        // Loosely, a float's 0 equals -0, and NaN equals nothing.
        return this.#strictness === 'loose' && /Float\d+Array/.test(toString.call(a))
          ? this.#equalRuns(a as number[], b as number[], (x, y) => x === y)
          : this.#equalRuns(ours.bytes, other.bytes, Object.is);
      case 'value':
        return isDeepEqual(ours.parts, other.parts, 'strict');
      case 'platform object':
        return this.#strictness === 'loose' || this.equal(ours.parts, other.parts);
      default:
        return ours.kind === 'plain';
    }
  }

  #equalArrays(a: unknown[], b: unknown[]): boolean {
    // The items are otherwise compared as properties, which tells a hole from `undefined`.
    if (!this.#isPartial) return a.length === b.length;
    const present = (items: unknown[]): unknown[] => items.filter(() => true);
    return a.length >= b.length && this.#equalRuns(present(a), present(b), this.equal.bind(this));
  }

  /** Whether the items of `b` are those of `a` in order, or in a partial comparison some of them. */
  #equalRuns<Item>(
    a: ArrayLike<Item>,
    b: ArrayLike<Item>,
    equal: (x: unknown, y: unknown) => boolean,
  ): boolean {
    if (!this.#isPartial && a.length !== b.length) return false;
    let found = 0;
    for (let at = 0; at < a.length && found < b.length; at++) if (equal(a[at], b[found])) found++;
    return found === b.length;
  }

  #equalErrors(a: object, b: object): boolean {
    const isLeftOut = (field: string, wanted: unknown): boolean =>
      this.#isPartial && (wanted === undefined || (field === 'message' && wanted === ''));
    const [hasCause, wantsCause] = [Object.hasOwn(a, 'cause'), Object.hasOwn(b, 'cause')];
    if (hasCause !== wantsCause && (wantsCause || !this.#isPartial)) return false;
    return ERROR_FIELDS.every((field) => {
      const wanted = Reflect.get(b, field);
      return isLeftOut(field, wanted) || this.equal(Reflect.get(a, field), wanted);
    });
  }

  /** Pairs each expected entry with an actual one, in any order, trying the very same key first. */
  #equalEntries(actual: Entry[], expected: Entry[]): boolean {
    if (!this.#isPartial && actual.length !== expected.length) return false;
    const unpaired = new Map(actual);
    const rest = expected.filter(
      ([key, value]) =>
        !(unpaired.has(key) && this.equal(unpaired.get(key), value) && unpaired.delete(key)),
    );
    return rest.every(([key, value]) => {
      for (const [otherKey, otherValue] of unpaired) {
        if (this.equal(otherKey, key) && this.equal(otherValue, value)) {
          return unpaired.delete(otherKey);
        }
      }
      return false;
    });
  }

  #equalProperties(a: object, b: object): boolean {
    const keys = this.#keysOf(b);
    if (!this.#isPartial && keys.length !== this.#keysOf(a).length) return false;
    return keys.every(
      (key) =>
        propertyIsEnumerable.call(a, key) && this.equal(Reflect.get(a, key), Reflect.get(b, key)),
    );
  }

  #keysOf(value: object): PropertyKey[] {
    const hasItems = ArrayBuffer.isView(value) || (this.#isPartial && Array.isArray(value));
    const names = Object.keys(value).filter((key) => !hasItems || !/^(0|[1-9]\d*)$/.test(key));
    if (this.#strictness === 'loose') return names;
    const symbols = Object.getOwnPropertySymbols(value);
    return [...names, ...symbols.filter((key) => propertyIsEnumerable.call(value, key))];
  }
}

/** Node 24 goes by the inherited `constructor` where there is one, and otherwise by the prototype. */
function haveSameClass(a: object, b: object): boolean {
  return a.constructor !== undefined && !Object.hasOwn(a, 'constructor')
    ? a.constructor === b.constructor
    : Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}
