import { gpu } from './gpu.ts';

const registry = new FinalizationRegistry((id: number) => gpu.free(id));

export class Texture {
  readonly id = gpu.allocate();

  constructor() {
    registry.register(this, this.id);
  }
}
