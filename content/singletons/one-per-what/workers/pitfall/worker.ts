import { InvoiceNumbers } from './numbers.ts';

export async function writeInvoice(): Promise<string> {
  const number = InvoiceNumbers.instance.next();
  return `invoice ${number}`;
}
