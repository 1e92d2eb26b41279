import type { RunEvent } from './events.ts';

/** Turns events pushed by a callback into the iterable that `Runtime.run` returns. */
export class EventQueue implements AsyncIterable<RunEvent> {
  #waiting: RunEvent[] = [];
  #closed = false;
  #wake: (() => void) | undefined;

  push(event: RunEvent): void {
    if (this.#closed) return;
    this.#waiting.push(event);
    this.#wake?.();
  }

  /** Events already pushed are still delivered. */
  close(): void {
    this.#closed = true;
    this.#wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<RunEvent> {
    while (this.#waiting.length > 0 || !this.#closed) {
      if (this.#waiting.length > 0) yield* this.#waiting.splice(0);
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}
