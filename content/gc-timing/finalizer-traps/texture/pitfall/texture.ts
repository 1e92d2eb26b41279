import { gpu } from './gpu.ts';

const registry = new FinalizationRegistry((cleanUp: () => void) => cleanUp());

export class Texture {
  readonly id = gpu.allocate();

  constructor() {
    registry.register(this, () => gpu.free(this.id));
  }
}
