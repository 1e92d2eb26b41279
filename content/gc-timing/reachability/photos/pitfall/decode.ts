import { watch } from 'lab/gc';

export interface Photo {
  pixels: Uint8Array;
}

export function decode(file: string): Photo {
  return watch({ pixels: new Uint8Array(100_000) }, file);
}
