import { watch } from 'lab/gc';

export let openCursors = 0;

export class Cursor {
  #closed = false;

  constructor() {
    openCursors++;
    watch(this, 'cursor');
  }

  async count(): Promise<number> {
    console.log('counting starts');
    await new Promise((resolve) => setTimeout(resolve, 10));
    console.log('the database answers');
    if (this.#closed) throw new Error('the cursor is closed');
    return 42;
  }

  [Symbol.dispose](): void {
    if (!this.#closed) openCursors--;
    this.#closed = true;
  }
}
