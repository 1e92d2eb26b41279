import { check, expect } from 'lab/check';
import { giveWay, Lock, sharedInts, spawn } from 'lab/threads';
import { createJournal, issueReceipt } from './journal.ts';

// The check holds the device itself, so the tills meet in the gap even if
// giveWay() has been deleted from the program.
async function twoSalesAtOnce() {
  const device = { inUse: new Lock(), signatures: sharedInts(1) };
  const journal = createJournal(device);
  device.inUse.acquire();
  const sales = [spawn(issueReceipt, journal), spawn(issueReceipt, journal)];
  // This thread ends only when neither till can go any further.
  const release = spawn(giveWay).then(() => {
    const signedWhileBusy = device.signatures[0];
    device.inUse.release();
    return signedWhileBusy;
  });
  const [signedWhileBusy, ...receipts] = await Promise.all([release, ...sales]);
  receipts.sort((a, b) => a.seal - b.seal);
  return { device, journal, receipts, signedWhileBusy };
}

check('overlapping sales form one chain', async () => {
  const { journal, receipts } = await twoSalesAtOnce();
  expect(receipts.map(({ follows }) => follows)).toEqual([1000, 1088]);
  const next = await spawn(issueReceipt, journal);
  expect(next.follows).toBe(receipts[1].seal);
});

check('the tills wait for the device, and it signs each receipt', async () => {
  const { device, signedWhileBusy } = await twoSalesAtOnce();
  expect({ signedWhileBusy }).toEqual({ signedWhileBusy: 0 });
  expect(device.signatures[0]).toBeAtLeast(2);
});
