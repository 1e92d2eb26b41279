import { host } from '../../../runtime/host.ts';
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

/** Resolves once the program has no timer or other work left. */
export function idle(): Promise<void> {
  return new Promise((resolve) => host().onIdle(resolve));
}

/** Expects `work` not to throw or reject, and gives its result. `action` names it in a failure. */
export async function succeeds<Result>(
  work: () => Result,
  action?: string,
): Promise<Awaited<Result>> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Unmet) throw error;
    throw new Unmet(`${action ? `${action} should work, but it ` : ''}threw ${describe(error)}`);
  }
}

/** Expects `work` to throw or reject, and gives what it threw. `action` names it in a failure. */
export async function fails(work: () => unknown, action?: string): Promise<unknown> {
  try {
    await work();
  } catch (error) {
    return error;
  }
  const wish = action ? `${action} should throw` : 'expected';
  throw new Unmet(`${wish} an error, but nothing was thrown`);
}

/**
 * The text of each console call made by `work` and by the timers that it starts. With `only`, lines
 * that do not match are left out, so that a reader's own logging does not count.
 */
export async function outputOf(work: () => unknown, only = /^/): Promise<string[]> {
  const printed: string[] = [];
  const stop = host().onConsole((text) => printed.push(text));
  try {
    await succeeds(work);
    await idle();
    return printed.filter((text) => text.search(only) >= 0);
  } finally {
    stop();
  }
}
