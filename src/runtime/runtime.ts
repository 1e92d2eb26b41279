import type { RunEvent } from './events.ts';
import type { Program } from './program.ts';

/** The program's events, and what a runtime says of itself among them. */
export type RuntimeEvent =
  | RunEvent
  /** The program's first line is about to run. Its time limit counts from here. */
  | { type: 'started' }
  /** The run is over through no fault of the program. `cause` tells the reader why, and what to do. */
  | { type: 'runner-failed'; cause: string };

/** Runs a compiled program from a clean state. Aborting ends it, threads and timers included. */
export interface Runtime {
  run(program: Program, signal: AbortSignal): AsyncIterable<RuntimeEvent>;
}

/** Turns events pushed by a callback into the iterable that `Runtime.run` returns. */
export class EventQueue implements AsyncIterable<RuntimeEvent> {
  #waiting: RuntimeEvent[] = [];
  #closed = false;
  #wake: (() => void) | undefined;

  push(event: RuntimeEvent): void {
    if (this.#closed) return;
    this.#waiting.push(event);
    this.#wake?.();
  }

  /** Ends the run as the runner's fault. */
  fail(cause: string): void {
    this.push({ type: 'runner-failed', cause });
    this.close();
  }

  /** Events already pushed are still delivered. */
  close(): void {
    this.#closed = true;
    this.#wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<RuntimeEvent> {
    while (this.#waiting.length > 0 || !this.#closed) {
      if (this.#waiting.length > 0) yield* this.#waiting.splice(0);
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}
