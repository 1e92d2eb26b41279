import { sharedInts } from './memory.ts';
import { blockWhile, MAIN_THREAD, threadId, wakeBlocked } from './roster.ts';

/** A meeting point: no thread passes `wait()` until all of them have reached it. It can be reused. */
export class Barrier {
  // Not #private: only ordinary fields are copied to another thread.
  private readonly labThreadsClass = 'Barrier';
  private readonly arrivals = sharedInts(1);
  readonly threads: number;

  constructor(threads: number) {
    if (!Number.isInteger(threads) || threads < 1) {
      throw new RangeError(`A Barrier takes a number of threads from 1 up, not ${threads}.`);
    }
    this.threads = threads;
  }

  wait(): void {
    // Blocked, it could neither start the other threads nor print their output.
    if (threadId() === MAIN_THREAD && this.threads > 1) {
      throw new Error('The main thread cannot wait at a Barrier. Await the spawned threads.');
    }
    const arrived = Atomics.add(this.arrivals, 0, 1) + 1;
    const needed = Math.ceil(arrived / this.threads) * this.threads;
    if (arrived === needed) wakeBlocked();
    else blockWhile(() => Atomics.load(this.arrivals, 0) < needed);
  }
}
