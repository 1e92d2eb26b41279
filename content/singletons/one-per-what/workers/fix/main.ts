import { Mailbox, spawn } from 'lab/threads';
import { InvoiceNumbers } from './numbers.ts';
import { writeInvoice } from './worker.ts';

// Runs on the main thread, whichever thread asks.
const numbers = new Mailbox(() => InvoiceNumbers.instance.next());

export const invoices = await Promise.all([
  spawn(writeInvoice, numbers),
  spawn(writeInvoice, numbers),
]);
console.log(invoices.sort().join('\n'));
