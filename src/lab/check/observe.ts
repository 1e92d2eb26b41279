import { host } from '../host.ts';
import { describe, Unmet } from './expect.ts';

/**
 * Whether `promise` can never settle. This uses no time limit: the answer is yes only once the
 * program has no timer or other work left.
 */
export function hangs(promise: PromiseLike<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = host().onIdle(() => resolve(true));
    const settled = (): void => {
      cancel();
      resolve(false);
    };
    promise.then(settled, settled);
  });
}

/** Expects `work` not to throw or reject, and gives its result. */
export async function succeeds<Result>(work: () => Result): Promise<Awaited<Result>> {
  try {
    return await work();
  } catch (error) {
    throw new Unmet(`threw ${describe(error)}`);
  }
}

/** Expects `work` to throw or reject, and gives what it threw. */
export async function fails(work: () => unknown): Promise<unknown> {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw new Unmet('expected an error, but nothing was thrown');
}

/** The text of each console call made by `work` and by the timers that it starts. */
export async function outputOf(work: () => unknown): Promise<string[]> {
  const printed: string[] = [];
  const stop = host().onConsole((text) => printed.push(text));
  try {
    await succeeds(work);
    await new Promise<void>((resolve) => host().onIdle(resolve));
    return printed;
  } finally {
    stop();
  }
}
