import { close, open, write } from './os.ts';

const registry = new FinalizationRegistry(close);

export class File {
  readonly #handle: number;

  constructor(path: string) {
    this.#handle = open(path);
    registry.register(this, this.#handle);
  }

  write(): string {
    return write(this.#handle);
  }

  [Symbol.dispose](): void {
    close(this.#handle);
  }
}
