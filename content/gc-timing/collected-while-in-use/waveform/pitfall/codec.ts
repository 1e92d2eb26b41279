import { watch } from 'lab/gc';

/** The codec's own memory, in blocks, as a WebAssembly module would have. */
export const blocksInUse = new Set<Uint8Array>();
const registry = new FinalizationRegistry(free);

function free(block: Uint8Array): void {
  block.fill(0);
  blocksInUse.delete(block);
}

export class Clip {
  readonly #block: Uint8Array;

  constructor(volume: number) {
    this.#block = Uint8Array.of(1, 3, 4, 2).map((level) => level * volume);
    blocksInUse.add(this.#block);
    registry.register(this, this.#block, this);
    watch(this, 'clip');
  }

  /** A view of the codec's memory, not a copy. */
  samples(): Uint8Array {
    return this.#block.subarray();
  }

  [Symbol.dispose](): void {
    if (registry.unregister(this)) free(this.#block);
  }
}
