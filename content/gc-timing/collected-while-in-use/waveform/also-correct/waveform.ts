import { Clip } from './codec.ts';

const owners = new WeakMap<Uint8Array, Clip>();

export function loadWaveform(volume: number): Uint8Array {
  const clip = new Clip(volume);
  const view = clip.samples();
  owners.set(view, clip);
  return view;
}
