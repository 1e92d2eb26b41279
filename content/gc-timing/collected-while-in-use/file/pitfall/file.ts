import { watch } from 'lab/gc';
import { close, open, readAll } from './os.ts';

const registry = new FinalizationRegistry(close);

export class File {
  readonly #handle: number;

  constructor(path: string) {
    this.#handle = open(path);
    registry.register(this, this.#handle);
    watch(this, path);
  }

  read(): Promise<string> {
    return readAll(this.#handle);
  }
}
