// The message of a failed comparison. Programs match these words, so they are Node's.
import { realm } from '../../realm.ts';
import { isObject } from './deep-equal.ts';
import { lineByLine, stacked } from './difference.ts';

export interface Failure {
  actual?: unknown;
  expected?: unknown;
  operator?: string;
  message?: unknown;
}

const DIFFERENCE_HEADINGS: Record<string, string> = {
  strictEqual: 'Expected values to be strictly equal:',
  deepStrictEqual: 'Expected values to be strictly deep-equal:',
  partialDeepStrictEqual: 'Expected values to be partially and strictly deep-equal:',
};
const LONGEST_PAIR_ON_ONE_LINE = 12;
const MOST_LINES = 50;

export function messageFor({ actual, expected, operator = '', message }: Failure): string {
  const hasOwnWords = message !== undefined && message !== null;
  if (!hasOwnWords && actual instanceof Error && expected instanceof Error) {
    [actual, expected] = [withoutStack(actual), withoutStack(expected)];
  }
  if (Object.hasOwn(DIFFERENCE_HEADINGS, operator)) {
    return difference(actual, expected, operator, message ? String(message) : undefined);
  }
  if (hasOwnWords) return String(message);
  if (operator === 'notStrictEqual' || operator === 'notDeepStrictEqual') {
    return unwantedValue(actual, operator);
  }

  const [ours, theirs] = [show(actual), show(expected)];
  if (operator === 'notDeepEqual' && ours === theirs) {
    return cut(`Expected "actual" not to be loosely deep-equal to:\n\n${ours}`, 1024);
  }
  const [first, second] = [cut(ours, 512), cut(theirs, 512)];
  if (!/^(not)?deepEqual$/i.test(operator)) return `${first} ${operator} ${second}`;
  const not = operator === 'deepEqual' ? '' : 'not ';
  return `Expected values ${not}to be loosely deep-equal:\n\n${first}\n\nshould ${not}loosely deep-equal\n\n${second}`;
}

function difference(actual: unknown, expected: unknown, operator: string, own?: string): string {
  const [ours, theirs] = [show(actual), show(expected)];
  const areObjects = isObject(actual) && isObject(expected);
  const areFunctions = typeof actual === 'function' && typeof expected === 'function';
  const usualHeading =
    operator === 'strictEqual' && (areObjects || areFunctions)
      ? 'Expected "actual" to be reference-equal to "expected":'
      : DIFFERENCE_HEADINGS[operator];
  const heading = own ?? usualHeading;

  if (!areObjects && !`${ours}${theirs}`.includes('\n')) {
    const quotes = 2 * [actual, expected].filter((each) => typeof each === 'string').length;
    const isShort = ours.length + theirs.length - quotes <= LONGEST_PAIR_ON_ONE_LINE;
    if (isShort && (actual !== 0 || expected !== 0)) return `${heading}\n\n${ours} !== ${theirs}\n`;
    return `${heading}\n+ actual - expected\n\n${stacked(ours, theirs)}\n`;
  }
  const lines = ours.split('\n');
  if (ours === theirs) {
    const same = own ?? 'Values have same structure but are not reference-equal:';
    if (lines.length <= MOST_LINES) return `${same}\n\n${ours}\n`;
    return `${same}\n\n... Skipped lines\n${lines.slice(0, MOST_LINES).join('\n')}\n...}\n`;
  }
  const { text, isCut } = lineByLine(lines, theirs.split('\n'), isObject(actual));
  return `${heading}\n+ actual - expected${isCut ? '\n... Skipped lines' : ''}\n\n${text}\n`;
}

function unwantedValue(actual: unknown, operator: string): string {
  let heading = 'Expected "actual" not to be strictly deep-equal to:';
  if (operator === 'notStrictEqual') {
    heading =
      Object(actual) === actual
        ? 'Expected "actual" not to be reference-equal to "expected":'
        : 'Expected "actual" to be strictly unequal to:';
  }
  const text = show(actual);
  const lines = text.split('\n');
  if (lines.length === 1) return `${heading}${text.length > 5 ? '\n\n' : ' '}${text}`;
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, 46), '...'] : lines;
  return `${heading}\n\n${shown.join('\n')}\n`;
}

function show(value: unknown): string {
  return realm.inspect(value, {
    compact: false,
    customInspect: false,
    depth: 1000,
    getters: true,
    maxArrayLength: Infinity,
    sorted: true,
  });
}

function cut(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 3)}...` : text;
}

/** Two errors always differ in their stacks, which would bury the difference that counts. */
function withoutStack(error: Error): Error {
  const hidden: PropertyDescriptorMap = { message: { value: error.message }, stack: {} };
  if (Object.hasOwn(error, 'cause')) {
    const { cause } = error;
    hidden.cause = { value: cause instanceof Error ? withoutStack(cause) : cause };
  }
  const copy = Object.defineProperties({ ...error }, hidden);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
}
