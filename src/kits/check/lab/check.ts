import { host, type Expectation } from '../../../runtime/host.ts';
import { clues } from './clues.ts';
import { describe, Unmet } from './expect.ts';
import { hangs, idle } from './observe.ts';

class Inconclusive extends Error {}

const names = new Set<string>();
let queue: Promise<void> | undefined;

/**
 * States one expectation, in the reader's words. Checks run one after another, and in each of them
 * `await import('./file.ts')` runs the program's files afresh.
 */
export function check(name: string, test: () => unknown): void {
  if (names.has(name)) throw new Error(`Two checks are named "${name}". Rename one.`);
  names.add(name);
  host().report({ name, outcome: 'pending' });
  // Whatever importing main.ts left running must end first, or a check would take it for its own.
  queue ??= host().isImported('main.ts') ? idle() : Promise.resolve();
  queue = queue.then(async () => host().report({ name, ...(await outcomeOf(test)) }));
}

/** Ends the current check with neither a pass nor a failure, for the reason given. */
export function inconclusive(reason: string): never {
  throw new Inconclusive(reason);
}

/** Makes the next `import()` run the program's files afresh, as the start of each check does. */
export function reloadModules(): void {
  host().forgetModules();
}

async function outcomeOf(test: () => unknown): Promise<Omit<Expectation, 'name'>> {
  reloadModules();
  clues.length = 0;
  try {
    const running = Promise.resolve().then(test);
    if (await hangs(running)) throw new Unmet('it waits for something that can never happen');
    await running;
    return { outcome: 'pass' };
  } catch (error) {
    if (error instanceof Unmet) return { outcome: 'fail', detail: withClue(error.message) };
    if (error instanceof Inconclusive) return { outcome: 'inconclusive', detail: error.message };
    return { outcome: 'error', detail: withClue(`threw ${describe(error)}`) };
  }
}

function withClue(message: string): string {
  return [message, ...clues.slice(-1)].join('. ');
}
