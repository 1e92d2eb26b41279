import { collect, watch } from 'lab/gc';
import { gpu } from './gpu.ts';
import { Texture } from './texture.ts';

function drawFrame(): void {
  watch(new Texture(), 'texture');
}

drawFrame();
await collect();
console.log(`textures on the GPU: ${gpu.count()}`);
