import { Lock, sharedInts } from 'lab/threads';

export type Device = ReturnType<typeof connectDevice>;

export function connectDevice() {
  return { inUse: new Lock(), signatures: sharedInts(1) };
}

/** Slow, and the device signs for one till at a time. */
export function sign(device: Device, previousSeal: number): number {
  return device.inUse.run(() => {
    device.signatures[0]++;
    return (previousSeal * 31 + 7) % 9973;
  });
}
