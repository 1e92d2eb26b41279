import { Clip } from './codec.ts';

export function loadWaveform(volume: number): Uint8Array {
  using clip = new Clip(volume);
  return clip.samples().slice();
}
