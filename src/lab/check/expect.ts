import { host } from '../host.ts';

/** An assertion that did not hold, as opposed to a crash. */
export class Unmet extends Error {}

export interface Matchers {
  /** The very same value, by `Object.is`. */
  toBe(expected: unknown): void;
  /** The same contents, however deep. Classes are ignored. */
  toEqual(expected: unknown): void;
  /** A string with this substring, or an array with an equal item. */
  toContain(expected: unknown): void;
  toMatch(pattern: RegExp): void;
  toBeInstanceOf(type: { prototype: unknown; name: string }): void;
  toBeAtMost(limit: number): void;
  toBeAtLeast(limit: number): void;
  /** For anything else. `description` completes "expected …". */
  toSatisfy(holds: boolean, description: string): void;
}

export function expect(actual: unknown): Matchers & { not: Matchers } {
  return { ...matchers(actual, true), not: matchers(actual, false) };
}

export function describe(value: unknown): string {
  const text = value instanceof Error ? String(value) : host().inspect(value);
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}

function matchers(actual: unknown, wanted: boolean): Matchers {
  function assert(holds: boolean, expected: string): void {
    if (holds === wanted) return;
    const got = describe(actual);
    if (wanted && got === expected)
      throw new Unmet(`got another object that also prints as ${got}`);
    throw new Unmet(`expected ${wanted ? '' : 'anything but '}${expected}, got ${got}`);
  }
  const number = typeof actual === 'number' ? actual : NaN;

  return {
    toBe: (expected) => assert(Object.is(actual, expected), describe(expected)),
    toEqual: (expected) => assert(equal(actual, expected), describe(expected)),
    toContain: (part) => assert(contains(actual, part), `something with ${describe(part)} in it`),
    toMatch: (pattern) =>
      assert(typeof actual === 'string' && pattern.test(actual), `text matching ${pattern}`),
    toBeInstanceOf: (type) =>
      assert(
        Object.prototype.isPrototypeOf.call(type.prototype, Object(actual)),
        `an instance of ${type.name}`,
      ),
    toBeAtMost: (limit) => assert(number <= limit, `at most ${limit}`),
    toBeAtLeast: (limit) => assert(number >= limit, `at least ${limit}`),
    toSatisfy: assert,
  };
}

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return typeof part === 'string' && whole.includes(part);
  return Array.isArray(whole) && whole.some((item) => equal(item, part));
}

function equal(a: unknown, b: unknown, comparing: [object, object][] = []): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  if (comparing.some(([left, right]) => left === a && right === b)) return true;

  const [left, right] = [contentsOf(a), contentsOf(b)];
  return (
    left.size === right.size &&
    [...left].every(
      ([key, value]) => right.has(key) && equal(value, right.get(key), [...comparing, [a, b]]),
    )
  );
}

function contentsOf(value: object): Map<unknown, unknown> {
  if (value instanceof Map || value instanceof Set) return new Map(value.entries());
  if (value instanceof Date) return new Map([['time', value.getTime()]]);
  if (value instanceof Error || value instanceof RegExp) return new Map([['text', String(value)]]);
  return new Map<unknown, unknown>(Array.isArray(value) ? value.entries() : Object.entries(value));
}
