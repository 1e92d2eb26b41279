/** Where two values first differ, and what each has there. */
export interface Difference {
  /** As one would write it after the value: `.lines[2]`. Empty for the value itself. */
  path: string;
  actual: unknown;
  expected: unknown;
}

/** Compares contents, however deep. Classes are ignored. */
export function differenceOf(
  actual: unknown,
  expected: unknown,
  path = '',
  comparing: [object, object][] = [],
): Difference | undefined {
  if (Object.is(actual, expected)) return undefined;
  if (!isObject(actual) || !isObject(expected) || kindOf(actual) !== kindOf(expected)) {
    return { path, actual, expected };
  }
  if (comparing.some(([left, right]) => left === actual && right === expected)) return undefined;

  const [left, right] = [contentsOf(actual), contentsOf(expected)];
  for (const key of new Set([...right.keys(), ...left.keys()])) {
    const inner = path + (typeof key === 'string' ? `.${key}` : `[${String(key)}]`);
    const found = differenceOf(left.get(key), right.get(key), inner, [
      ...comparing,
      [actual, expected],
    ]);
    if (found) return found;
    if (left.has(key) !== right.has(key)) return { path, actual, expected };
  }
  return undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function kindOf(value: object): string {
  return Object.prototype.toString.call(value);
}

function contentsOf(value: object): Map<unknown, unknown> {
  if (value instanceof Map || value instanceof Set) return new Map(value.entries());
  if (value instanceof Date) return new Map([['time', value.getTime()]]);
  if (value instanceof Error || value instanceof RegExp) return new Map([['text', String(value)]]);
  return new Map<unknown, unknown>(Array.isArray(value) ? value.entries() : Object.entries(value));
}
