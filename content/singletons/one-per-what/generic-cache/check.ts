import { check, expect } from 'lab/check';
import { product } from './main.ts';
import { Product } from './models.ts';

check('product 7 is still the teapot', () => {
  expect(product).toEqual(new Product('Teapot'));
});
