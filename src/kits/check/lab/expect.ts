import { host } from '../../../runtime/host.ts';
import { differenceOf, isObject } from './difference.ts';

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

/**
 * `subject` says what was done and what is being looked at. A failure goes on from it with
 * "should be …, but got …".
 *
 * @example expect(server.signIns, 'after two calls, the number of sign-ins').toBe(1);
 */
export function expect(actual: unknown, subject?: string): Matchers & { not: Matchers } {
  return { ...matchers(actual, subject, true), not: matchers(actual, subject, false) };
}

export function describe(value: unknown): string {
  const text = value instanceof Error ? String(value) : host().inspect(value);
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}

function matchers(actual: unknown, subject: string | undefined, wanted: boolean): Matchers {
  /** Values are described only for a failure, since printing one may run the program's code. */
  function assert(holds: boolean, expected: () => string, got?: string): void {
    if (holds === wanted) return;
    const wish = `${wanted ? '' : 'anything but '}${expected()}`;
    const outcome = `got ${(wanted && got) || describe(actual)}`;
    throw new Unmet(
      subject ? `${subject} should be ${wish}, but ${outcome}` : `expected ${wish}, ${outcome}`,
    );
  }

  function toBe(expected: unknown): void {
    const same = Object.is(actual, expected);
    if (same === wanted) return;
    const [wish, got] = [describe(expected), describe(actual)];
    if (!isObject(actual) || !isObject(expected)) assert(same, () => wish);
    else if (wish !== got) assert(same, () => `the very same ${wish}`, `another object, ${got}`);
    else assert(same, () => 'the very same object', 'a second one that only looks like it');
  }

  function toEqual(expected: unknown): void {
    const found = differenceOf(actual, expected);
    if (!found || !wanted || describe(actual) !== describe(expected)) {
      return assert(!found, () => describe(expected));
    }
    // Printing stops at some depth and length, and the difference lies beyond.
    const [wish, got] = [describe(found.expected), describe(found.actual)];
    const place = found.path && ` at ${found.path}`;
    assert(
      false,
      () => wish + place,
      wish === got ? 'a different value that prints the same' : got,
    );
  }

  const number = typeof actual === 'number' ? actual : NaN;
  return {
    toBe,
    toEqual,
    toContain: (part) =>
      assert(contains(actual, part), () => `something with ${describe(part)} in it`),
    toMatch: (pattern) =>
      assert(typeof actual === 'string' && pattern.test(actual), () => `text matching ${pattern}`),
    toBeInstanceOf: (type) =>
      assert(
        Object.prototype.isPrototypeOf.call(type.prototype, Object(actual)),
        () => `an instance of ${type.name}`,
      ),
    toBeAtMost: (limit) => assert(number <= limit, () => `at most ${limit}`),
    toBeAtLeast: (limit) => assert(number >= limit, () => `at least ${limit}`),
    toSatisfy: (holds, description) => assert(holds, () => description),
  };
}

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return typeof part === 'string' && whole.includes(part);
  return Array.isArray(whole) && whole.some((item) => !differenceOf(item, part));
}
