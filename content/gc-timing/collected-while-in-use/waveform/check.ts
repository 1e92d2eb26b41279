import { check, expect } from 'lab/check';
import { collect } from 'lab/gc';
import { blocksInUse } from './codec.ts';
import { loadWaveform } from './waveform.ts';

const kept: Uint8Array[] = [];
const load = (volume: number) => void kept.push(loadWaveform(volume));
const paint = () => kept.map((samples) => samples.join(' '));

check('the samples are still right after a collection', async () => {
  load(1);
  load(10);
  await collect();
  expect(paint()).toEqual(['1 3 4 2', '10 30 40 20']);
});

check('no codec memory is in use once the samples are dropped', async () => {
  kept.length = 0;
  await collect();
  expect(blocksInUse.size).toBe(0);
});
