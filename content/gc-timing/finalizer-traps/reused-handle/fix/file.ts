import { close, open, write } from './os.ts';

const registry = new FinalizationRegistry(close);

export class File {
  readonly #handle: number;

  constructor(path: string) {
    this.#handle = open(path);
    registry.register(this, this.#handle, this);
  }

  write(): string {
    return write(this.#handle);
  }

  [Symbol.dispose](): void {
    if (registry.unregister(this)) close(this.#handle);
  }
}
