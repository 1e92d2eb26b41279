import { check, expect, fails, succeeds } from 'lab/check';

check('an early call throws, and setting up still works', async () => {
  const { getPrinter, setUp } = await import('./printer.ts');
  await fails(getPrinter);
  await succeeds(() => setUp({ currency: 'EUR', width: 12 }));
  expect(getPrinter().total(7)).toBe('Total..EUR 7');
});

check('equal settings are accepted, and keep the printer', async () => {
  const { getPrinter, setUp } = await import('./printer.ts');
  setUp({ currency: 'EUR', width: 12 });
  const first = getPrinter();
  await succeeds(() => setUp({ width: 12, currency: 'EUR' }));
  expect(getPrinter()).toBe(first);
});

check('different settings throw, and change nothing', async () => {
  const { getPrinter, setUp } = await import('./printer.ts');
  setUp({ currency: 'EUR', width: 12 });
  await fails(() => setUp({ currency: 'GBP', width: 12 }));
  await fails(() => setUp({ currency: 'EUR', width: 30 }));
  expect(getPrinter().total(7)).toBe('Total..EUR 7');
});
