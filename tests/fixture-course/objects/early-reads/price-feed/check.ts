import { check, expect, outputOf } from 'lab/check';
import { PriceFeed } from './feed.ts';
import { buy } from './main.ts';

check('a new holding shows its worth at once', async () => {
  const [first] = await outputOf(
    () => buy(new PriceFeed(5), 3),
    /^holding is worth/,
  );
  expect(first, 'on buying 3 at a price of 5, the first line').toBe(
    'holding is worth 15',
  );
});

check('it follows later prices', async () => {
  const feed = new PriceFeed(5);
  buy(feed, 3);
  const printed = await outputOf(() => feed.setPrice(6), /^holding is worth/);
  expect(printed, 'when the price becomes 6, the output').toEqual([
    'holding is worth 18',
  ]);
});
