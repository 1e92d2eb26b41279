import { check, expect, succeeds } from 'lab/check';

check('payment.ts can be imported first', async () => {
  await succeeds(() => import('./payment.ts'));
});

check('refund.ts can be imported first', async () => {
  await succeeds(() => import('./refund.ts'));
});

check('a negative amount becomes a refund, a kind of payment', async () => {
  const { ledger } = await succeeds(() => import('./main.ts'));
  const { Payment } = await import('./payment.ts');
  const { Refund } = await import('./refund.ts');
  expect(ledger[1]).toBeInstanceOf(Refund);
  expect(ledger[1]).toBeInstanceOf(Payment);
});
