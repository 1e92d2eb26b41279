// The emitter of the `events` package, with what Node has added since that was written.
import Base from 'events';
import { define, patch } from '../../runtime/core/patch.ts';
import { realm } from '../realm.ts';
import { requireFunction, withCode } from './errors.ts';

export const errorMonitor = Symbol('events.errorMonitor');
export const captureRejectionSymbol = Symbol.for('nodejs.rejection');

const capturing = new WeakSet<Base>();

/** A function, as Node's is, so that `EventEmitter.call(this)` works. */
export const EventEmitter = function EventEmitter(
  this: Base,
  options?: { captureRejections?: boolean },
) {
  Reflect.apply(Base, this, []);
  if (options?.captureRejections) capturing.add(this);
} as unknown as typeof Base;
// It takes the package's statics as its own, and its prototype too.
const { prototype } = Object.defineProperties(EventEmitter, Object.getOwnPropertyDescriptors(Base));
define(prototype, 'constructor', EventEmitter);

patch<Base>(prototype, 'emit', (emit, emitter, [name, ...values]) => {
  if (name === 'error') {
    const [error] = values;
    if (emitter.listenerCount(errorMonitor) > 0) emitter.emit(errorMonitor, ...values);
    if (emitter.listenerCount('error') === 0 && !(error instanceof Error)) {
      const failure = new Error(`Unhandled error. (${realm.inspect(error)})`);
      throw Object.assign(withCode(failure, 'ERR_UNHANDLED_ERROR'), { context: error });
    }
  }
  if (name === 'error' || !capturing.has(emitter)) return emit();

  const listeners = emitter.rawListeners(name as string);
  for (const listener of listeners) {
    const result = Reflect.apply(listener, emitter, values) as PromiseLike<unknown> | undefined;
    result?.then?.(undefined, (error) => process.nextTick(passOn, emitter, error, name, values));
  }
  return listeners.length > 0;
});

function passOn(emitter: Base, error: unknown, name: unknown, values: unknown[]): void {
  const own = Reflect.get(emitter, captureRejectionSymbol);
  if (own) own.call(emitter, error, name, ...values);
  else emitter.emit('error', error);
}

// The package hands its leak warning straight to `console.warn`, in older words.
for (const method of ['on', 'addListener', 'prependListener']) {
  patch<Base>(prototype, method, (add, emitter, [name, listener]) => {
    requireFunction(listener, 'listener');
    const { warn } = console;
    console.warn = (...values) => {
      const [warning] = values;
      if (warning?.name !== 'MaxListenersExceededWarning') return warn(...values);
      const added = `${warning.count} ${String(name)} listeners added to ${realm.inspect(emitter, { depth: -1 })}`;
      warning.message = `Possible EventEmitter memory leak detected. ${added}. MaxListeners is ${emitter.getMaxListeners()}. Use emitter.setMaxListeners() to increase limit`;
      process.emitWarning(warning);
    };
    try {
      return add();
    } finally {
      console.warn = warn;
    }
  });
}
