import { Lock, sharedInts } from 'lab/threads';
import { sign, type Device } from './device.ts';

export function createJournal(device: Device) {
  const lastSeal = sharedInts(1);
  lastSeal[0] = 1000;
  return { device, lastSeal };
}

export function issueReceipt(journal: ReturnType<typeof createJournal>) {
  const follows = Atomics.load(journal.lastSeal, 0);
  const seal = sign(journal.device, follows);
  Atomics.store(journal.lastSeal, 0, seal);
  return { follows, seal };
}
