import { Lock, sharedInts } from 'lab/threads';
import { sign, type Device } from './device.ts';

const lock = new Lock();

export function createJournal(device: Device) {
  const lastSeal = sharedInts(1);
  lastSeal[0] = 1000;
  return { device, lastSeal };
}

export function issueReceipt(journal: ReturnType<typeof createJournal>) {
  return lock.run(() => {
    const follows = journal.lastSeal[0];
    const seal = sign(journal.device, follows);
    journal.lastSeal[0] = seal;
    return { follows, seal };
  });
}
