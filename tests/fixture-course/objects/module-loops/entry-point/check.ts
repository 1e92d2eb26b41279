import { check, expect, succeeds } from 'lab/check';

check('payment.ts can be imported first', async () => {
  await succeeds(() => import('./payment.ts'), 'importing payment.ts');
});

check('refund.ts can be imported first', async () => {
  await succeeds(() => import('./refund.ts'), 'importing refund.ts');
});

check('a negative amount becomes a refund, a kind of payment', async () => {
  const { ledger } = await succeeds(
    () => import('./main.ts'),
    'importing main.ts',
  );
  const { Payment } = await import('./payment.ts');
  const { Refund } = await import('./refund.ts');
  expect(ledger[1], 'the second entry').toBeInstanceOf(Refund);
  expect(ledger[1], 'the second entry').toBeInstanceOf(Payment);
});
