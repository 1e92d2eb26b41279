import { realm } from '../realm.ts';

export function withCode<Failure extends Error>(error: Failure, code: string): Failure {
  return Object.assign(error, { code });
}

export function requireFunction<Value>(value: Value, name = 'callback'): Value {
  if (typeof value === 'function') return value;
  const message = `The "${name}" argument must be of type function. Received ${realm.inspect(value, { depth: -1 })}`;
  throw withCode(new TypeError(message), 'ERR_INVALID_ARG_TYPE');
}

/** What Node's own functions reject with when their signal is aborted. */
export class AbortError extends Error {
  code = 'ABORT_ERR';
  override name = 'AbortError';

  constructor({ reason }: AbortSignal) {
    super('The operation was aborted', { cause: reason });
  }
}
