import { Clip } from './codec.ts';

export function loadWaveform(volume: number): Uint8Array {
  const clip = new Clip(volume);
  return clip.samples();
}
