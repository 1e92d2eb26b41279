import { sharedInts } from './memory.ts';
import { blockWhile, giveWayIfSwitching, threadId, wakeBlocked } from './roster.ts';

const FREE = 0;

/**
 * One turn would take the next thread only as far as its own first switch. This many let it
 * finish with the lock, and a limit lets this thread go on beside one that polls.
 */
const TURNS_AFTER_LAST_LOCK = 8;

let heldByThisThread = 0;

/** Lets one thread in at a time. Pass it to `spawn`: a lock made on a thread is that thread's own. */
export class Lock {
  // Not #private: only ordinary fields are copied to another thread.
  private readonly labThreadsClass = 'Lock';
  /** The holder's id plus one. */
  private readonly holder = sharedInts(1);

  /** Takes the lock, runs `body`, and releases it even if `body` throws: C#'s `lock (…) { }`. */
  run<Result>(body: () => Result): Result {
    this.acquire();
    try {
      const result = body();
      if (result instanceof Promise) {
        throw new TypeError('Lock.run() would release the lock at the first await. Remove async.');
      }
      return result;
    } finally {
      this.release();
    }
  }

  /** Blocks this thread until the lock is free, and takes it. */
  acquire(): void {
    if (this.isMine()) throw new Error('This thread already holds the lock: it is not re-entrant.');
    while (!this.tryAcquire()) blockWhile(() => Atomics.load(this.holder, 0) !== FREE);
  }

  /** Takes the lock only if it is free right now, and says whether it did. */
  tryAcquire(): boolean {
    giveWayIfSwitching();
    const taken = Atomics.compareExchange(this.holder, 0, FREE, threadId() + 1) === FREE;
    if (taken) heldByThisThread++;
    return taken;
  }

  release(): void {
    if (!this.isMine()) throw new Error('Cannot release the lock: this thread does not hold it.');
    Atomics.store(this.holder, 0, FREE);
    wakeBlocked();
    const turns = --heldByThisThread === 0 ? TURNS_AFTER_LAST_LOCK : 1;
    for (let turn = 0; turn < turns; turn++) giveWayIfSwitching();
  }

  private isMine(): boolean {
    return Atomics.load(this.holder, 0) === threadId() + 1;
  }
}
