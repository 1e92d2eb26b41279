import { check, expect } from 'lab/check';
import { Product } from './main.ts';

check('a product keeps the id and name from its row', () => {
  const { id, name } = new Product({ id: 7, name: 'Bolt', stock: 12 });
  expect({ id, name }).toEqual({ id: 7, name: 'Bolt' });
});

check('it keeps the stock from its row', () => {
  expect(new Product({ id: 7, name: 'Bolt', stock: 12 }).stock).toBe(12);
});

check('a row without a stock gets 0', () => {
  expect(new Product({ id: 8, name: 'Washer' }).stock).toBe(0);
});
