import { spawn } from 'lab/threads';
import { connectDevice } from './device.ts';
import { createJournal, issueReceipt } from './journal.ts';

const journal = createJournal(connectDevice());

const receipts = await Promise.all([
  spawn(issueReceipt, journal),
  spawn(issueReceipt, journal),
]);
for (const { seal, follows } of receipts.sort((a, b) => a.seal - b.seal)) {
  console.log(`receipt ${seal} follows ${follows}`);
}
