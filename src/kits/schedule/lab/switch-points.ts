import { innerTimer } from '../../../runtime/host.ts';
import { runningExecution } from './intercept.ts';

/**
 * A switch point: any other task may run before this one goes on. It stands for slow work, or for
 * a place where a thread could be interrupted. `label` names what happens next, as in
 * `await pause('connect')`. Outside `explore()` it waits for one timer tick.
 */
export function pause(label?: string): Promise<void> {
  const execution = runningExecution();
  return new Promise((resolve) => {
    if (execution) execution.park(resolve, label === undefined ? undefined : String(label));
    else setTimeout(innerTimer(resolve), 0);
  });
}

/**
 * Lets one task in at a time. Asking for it is a switch point. It is not re-entrant: a task that
 * asks for a lock it already holds waits for ever.
 */
export class Lock {
  /** What the picture and a deadlock report call this lock. */
  readonly name: string;
  // Used outside explore() only. Each order keeps its own holders, so none inherits a held lock.
  #held = false;
  readonly #queue: (() => void)[] = [];

  constructor(name = 'the lock') {
    this.name = name;
  }

  /** Takes the lock, runs `body`, and releases it even if `body` throws: C#'s `lock (…) { }`. */
  async run<Result>(body: () => Result): Promise<Awaited<Result>> {
    await this.acquire();
    try {
      return await body();
    } finally {
      this.release();
    }
  }

  /** Waits until the lock is free, and takes it. */
  acquire(): Promise<void> {
    const execution = runningExecution();
    return new Promise((resolve) => {
      if (execution) execution.park(resolve, `take ${this.name}`, this);
      else if (this.tryAcquire()) resolve();
      else this.#queue.push(resolve);
    });
  }

  /** Takes the lock only if it is free right now, and says whether it did. No switch point. */
  tryAcquire(): boolean {
    const execution = runningExecution();
    if (execution) return execution.tryLock(this);
    if (this.#held) return false;
    this.#held = true;
    return true;
  }

  release(): void {
    const execution = runningExecution();
    const wasHeld = execution ? execution.unlock(this) : this.#held;
    if (!wasHeld) throw new Error(`Cannot release ${this.name}: nobody holds it.`);
    if (execution) return;
    const next = this.#queue.shift();
    if (next) next();
    else this.#held = false;
  }
}
