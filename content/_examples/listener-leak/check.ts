import { check, expect, outputOf } from 'lab/check';
import { prices, Visit } from './main.ts';

check('a visitor who leaves takes their listener along', () => {
  const before = prices.listenerCount('change');
  new Visit('Omar').leave();
  expect(prices.listenerCount('change')).toBe(before);
});

check('a visitor who stays sees changes', async () => {
  expect(await outputOf(() => prices.emit('change', 7))).toContain(
    'Lin sees 7',
  );
});
