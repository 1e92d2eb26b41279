import { watch } from 'lab/gc';
import { close, open, readAll } from './os.ts';

const registry = new FinalizationRegistry(close);
const reads = new Set<{ owner: File }>();

export class File {
  readonly #handle: number;

  constructor(path: string) {
    this.#handle = open(path);
    registry.register(this, this.#handle);
    watch(this, path);
  }

  read(): Promise<string> {
    const read = { owner: this };
    reads.add(read);
    return readAll(this.#handle).finally(() => reads.delete(read));
  }
}
