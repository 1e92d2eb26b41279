import type { Mailbox } from 'lab/threads';

export async function writeInvoice(
  numbers: Mailbox<void, number>,
): Promise<string> {
  const number = await numbers.ask();
  return `invoice ${number}`;
}
