import { alive, collect, watch } from 'lab/gc';

export const outbox: object[] = [];

function sendInvoice(): void {
  const customer = watch({ name: 'Ada' }, 'customer');
  const invoice = watch({ customer }, 'invoice');
  const receipt = watch({ invoice }, 'receipt');
  outbox.push(invoice);
}

sendInvoice();
await collect();
console.log(alive());
