// The assertions about what a function throws, or a promise rejects with.
import { realm } from '../../realm.ts';
import { received, requireFunction, withCode, wrongType } from '../errors.ts';
import { types } from '../types.ts';
import { AssertionError, fail } from './assertion-error.ts';
import { isDeepEqual, isObject } from './deep-equal.ts';

/** None if nothing was thrown, since `undefined` can be. */
type Outcome = { error: unknown } | undefined;
type Validator = (error: unknown) => unknown;

const { inspect } = realm;
const NOUNS = {
  throws: 'exception',
  doesNotThrow: 'exception',
  rejects: 'rejection',
  doesNotReject: 'rejection',
};
type Operator = keyof typeof NOUNS;

export const errorAssertions = {
  throws(work: unknown, ...rest: unknown[]): void {
    expectError('throws', outcomeOf(work), rest);
  },
  doesNotThrow(work: unknown, ...rest: unknown[]): void {
    expectNoError('doesNotThrow', outcomeOf(work), rest);
  },
  async rejects(work: unknown, ...rest: unknown[]): Promise<void> {
    expectError('rejects', await eventualOutcomeOf(work), rest);
  },
  async doesNotReject(work: unknown, ...rest: unknown[]): Promise<void> {
    expectNoError('doesNotReject', await eventualOutcomeOf(work), rest);
  },
};

function outcomeOf(work: unknown): Outcome {
  const call = requireFunction(work, 'fn') as () => void;
  try {
    call();
    return undefined;
  } catch (error) {
    return { error };
  }
}

async function eventualOutcomeOf(work: unknown): Promise<Outcome> {
  const promise = typeof work === 'function' ? work() : work;
  if (typeof promise?.then !== 'function' || typeof promise.catch !== 'function') {
    if (promise === work)
      throw wrongType('promiseFn', 'of type function or an instance of Promise', work);
    const message = `Expected instance of Promise to be returned from the "promiseFn" function but got ${received(promise)}.`;
    throw withCode(new TypeError(message), 'ERR_INVALID_RETURN_VALUE');
  }
  try {
    await promise;
    return undefined;
  } catch (error) {
    return { error };
  }
}

function expectError(operator: Operator, outcome: Outcome, rest: unknown[]): void {
  const isOnlyMessage = typeof rest[0] === 'string' && rest.length === 1;
  const [expected, message] = isOnlyMessage ? [undefined, rest[0]] : rest;
  if (expected !== undefined && expected !== null && Object(expected) !== expected) {
    throw wrongType(
      'error',
      'of type function or an instance of Error, RegExp, or Object',
      expected,
    );
  }
  if (!outcome) {
    const name = (expected as Error | undefined)?.name;
    const what = `${NOUNS[operator]}${name ? ` (${name})` : ''}${message ? `: ${message}` : '.'}`;
    fail({ expected, operator, message: `Missing expected ${what}` });
  }
  const actual = outcome.error;
  if (isOnlyMessage) refuseAmbiguity(actual, message);
  if (!expected) return;
  if (typeof expected === 'object' && !types.isRegExp(expected)) {
    return expectProperties(actual, expected, operator, message);
  }
  const mismatch = mismatchOf(actual, expected as RegExp | Validator);
  if (mismatch) fail({ actual, expected, operator, message }, mismatch);
}

/** A string is the assertion's own message, but is often meant as the one to expect. */
function refuseAmbiguity(actual: unknown, message: unknown): void {
  if ((isObject(actual) ? (actual as Error).message : actual) !== message) return;
  const what = `The error ${isObject(actual) ? 'message ' : ''}"${message}" is identical to the message.`;
  const error = new TypeError(`The "error/message" argument is ambiguous. ${what}`);
  throw withCode(error, 'ERR_AMBIGUOUS_ARGUMENT');
}

/** Why this is not the error that a pattern, a class or a function asks for, if it is not. */
function mismatchOf(actual: unknown, expected: RegExp | Validator): string | undefined {
  if (typeof expected !== 'function') {
    if (expected.test(String(actual))) return undefined;
    return `The input did not match the regular expression ${inspect(expected)}. Input:\n\n${inspect(String(actual))}\n`;
  }
  if (expected.prototype && actual instanceof expected) return undefined;
  if (Object.prototype.isPrototypeOf.call(Error, expected)) {
    return `The error is expected to be an instance of "${expected.name}". Received ${otherClass(actual, expected.name)}`;
  }
  const answer = expected.call({}, actual);
  if (answer === true) return undefined;
  const name = expected.name && `"${expected.name}" `;
  const caught = actual instanceof Error ? `\n\nCaught error:\n\n${actual}` : '';
  return `The ${name}validation function is expected to return "true". Received ${inspect(answer)}${caught}`;
}

function otherClass(actual: unknown, wantedName: string): string {
  if (!(actual instanceof Error)) return `"${inspect(actual, { depth: -1 })}"`;
  const name = actual.constructor?.name || actual.name;
  const what =
    name === wantedName ? 'an error with identical name but a different prototype.' : `"${name}"`;
  return actual.message ? `${what}\n\nError message:\n\n${actual.message}` : what;
}

/** Holds the properties that were compared, under the name that Node's message has. */
class Comparison {}

function expectProperties(
  actual: unknown,
  expected: object,
  operator: Operator,
  message: unknown,
): void {
  const failShowing = (ours: unknown, theirs: unknown): never => {
    const shown = { actual: ours, expected: theirs, message, operator: 'deepStrictEqual' };
    throw Object.assign(new AssertionError(shown), { actual, expected, operator });
  };
  if (!isObject(actual)) return failShowing(actual, expected);

  const keys = [
    ...Object.keys(expected),
    ...(expected instanceof Error ? ['name', 'message'] : []),
  ];
  if (keys.length === 0) {
    const text = `The argument 'error' may not be an empty object. Received ${inspect(expected)}`;
    throw withCode(new TypeError(text), 'ERR_INVALID_ARG_VALUE');
  }
  const [ours, theirs] = [new Comparison(), new Comparison()];
  for (const key of keys) {
    const [found, wanted] = [Reflect.get(actual, key), Reflect.get(expected, key)];
    const isMatch = typeof found === 'string' && types.isRegExp(wanted) && wanted.test(found);
    if (key in actual) Reflect.set(ours, key, found);
    Reflect.set(theirs, key, isMatch ? found : wanted);
  }
  if (isDeepEqual(ours, theirs, 'strict')) return;
  if (message) fail({ actual, expected, operator, message });
  failShowing(ours, theirs);
}

function expectNoError(operator: Operator, outcome: Outcome, rest: unknown[]): void {
  if (!outcome) return;
  const [expected, message] = typeof rest[0] === 'string' ? [undefined, rest[0]] : rest;
  const actual = outcome.error;
  if (expected && typeof expected !== 'function' && !types.isRegExp(expected)) {
    throw wrongType('expected', 'of type function or an instance of RegExp', expected);
  }
  if (expected && mismatchOf(actual, expected as RegExp | Validator)) throw actual;
  const heading = `Got unwanted ${NOUNS[operator]}${message ? `: ${message}` : '.'}`;
  const detail = `Actual message: "${(actual as Error | undefined)?.message}"`;
  fail({ actual, expected, operator, message: `${heading}\n${detail}` });
}
