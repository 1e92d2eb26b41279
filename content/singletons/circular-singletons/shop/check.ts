import { check, expect, succeeds } from 'lab/check';

check('an order knows what is on the shelf', async () => {
  const { Orders } = await import('./shop.ts');
  expect(await succeeds(() => Orders.instance.place(2))).toBe('tea: 6 left');
});

check('the stock knows what has been ordered', async () => {
  const { Orders, Stock } = await import('./shop.ts');
  await succeeds(() => Orders.instance.place(2));
  expect(await succeeds(() => Stock.instance.available())).toBe(6);
});
