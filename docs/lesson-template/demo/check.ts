import { check, expect } from 'lab/check';
import { Cart } from './main.ts';

check('a new cart is empty', () => {
  expect(new Cart().items).toEqual([]);
});
