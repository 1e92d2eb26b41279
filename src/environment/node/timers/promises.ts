import { innerTimer } from '../../../runtime/host.ts';
import { AbortError } from '../errors.ts';

interface Options {
  signal?: AbortSignal;
  ref?: boolean;
}

function wait<Value>(
  start: (done: () => void) => NodeJS.Timeout | NodeJS.Immediate,
  value: Value,
  { signal, ref = true }: Options = {},
): Promise<Value> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw new AbortError(signal);
    const timer = start(() => {
      signal?.removeEventListener('abort', abort);
      resolve(value);
    });
    function abort(this: AbortSignal): void {
      timer[Symbol.dispose]();
      reject(new AbortError(this));
    }
    if (!ref) timer.unref();
    signal?.addEventListener('abort', abort, { once: true });
  });
}

function setTimeout(delay?: number, value?: unknown, options?: Options): Promise<unknown> {
  return wait((done) => globalThis.setTimeout(done, delay), value, options);
}

function setImmediate(value?: unknown, options?: Options): Promise<unknown> {
  return wait((done) => globalThis.setImmediate(done), value, options);
}

async function* setInterval(
  delay?: number,
  value?: unknown,
  { signal, ref = true }: Options = {},
): AsyncGenerator<unknown> {
  let owed = 0;
  let wake = (): void => {};
  const timer = globalThis.setInterval(() => {
    owed++;
    wake();
  }, delay);
  const abort = (): void => {
    clearInterval(timer);
    wake();
  };
  if (!ref) timer.unref();
  signal?.addEventListener('abort', abort);
  try {
    while (!signal?.aborted) {
      if (owed === 0) await new Promise<void>((resolve) => (wake = resolve));
      for (; owed > 0; owed--) yield value;
    }
    throw new AbortError(signal);
  } finally {
    clearInterval(timer);
    signal?.removeEventListener('abort', abort);
  }
}

const scheduler = {
  wait: (delay: number, options?: Options) =>
    wait((done) => globalThis.setTimeout(innerTimer(done), delay), undefined, options),
  yield: () => setImmediate(),
};

export default { setTimeout, setImmediate, setInterval, scheduler };
