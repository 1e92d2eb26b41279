// The `util` package, printing as the console does.
import { realm } from '../realm.ts';
import { isDeepStrictEqual } from './deep-equal.ts';
import legacy from './legacy-util.ts';
import * as timers from './timers/promises.ts';

export const { inspect, formatWithOptions } = realm;
export const { callbackify, debuglog, inherits, types } = legacy;
export const { TextDecoder, TextEncoder } = globalThis;
export { isDeepStrictEqual };

export function format(...values: unknown[]): string {
  return formatWithOptions({}, ...values);
}

const custom = Symbol.for('nodejs.util.promisify.custom');
export const promisify = Object.assign(
  (original: (...values: never[]) => unknown): unknown => {
    if (original === globalThis.setTimeout) return timers.setTimeout;
    if (original === globalThis.setImmediate) return timers.setImmediate;
    return Reflect.get(Object(original), custom) ?? legacy.promisify(original);
  },
  { custom },
);

export function deprecate<Values extends unknown[]>(
  original: (...values: Values) => unknown,
  message: string,
): (...values: Values) => unknown {
  let hasWarned = false;
  return function deprecated(this: unknown, ...values) {
    if (!hasWarned) process.emitWarning(message, 'DeprecationWarning');
    hasWarned = true;
    return new.target ? Reflect.construct(original, values) : original.apply(this, values);
  };
}

/** The output has no colours, and Node too leaves text alone where it cannot show them. */
export function styleText(_style: unknown, text: string): string {
  return text;
}

export default {
  callbackify,
  debuglog,
  deprecate,
  format,
  formatWithOptions,
  inherits,
  inspect,
  isDeepStrictEqual,
  promisify,
  styleText,
  TextDecoder,
  TextEncoder,
  types,
};
