import { spawn } from 'lab/threads';
import { writeInvoice } from './worker.ts';

export const invoices = await Promise.all([
  spawn(writeInvoice),
  spawn(writeInvoice),
]);
console.log(invoices.sort().join('\n'));
