import { Clip } from './codec.ts';

const forever: Clip[] = [];

export function loadWaveform(volume: number): Uint8Array {
  const clip = new Clip(volume);
  forever.push(clip);
  return clip.samples();
}
