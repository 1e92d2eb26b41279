import { check, expect } from 'lab/check';
import { collect } from 'lab/gc';
import { gpu } from './gpu.ts';
import { Texture } from './texture.ts';

export const inUse = new Texture();
const createAndDrop = () => void new Texture();

check('of two textures, only the one in use stays on the GPU', async () => {
  createAndDrop();
  await collect();
  expect(gpu.count()).toBe(1);
  expect(inUse.id).toBe(1);
});
