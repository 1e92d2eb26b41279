import { check, expect } from 'lab/check';
import { Invoice } from './main.ts';

check('the footer names the currency', () => {
  expect(new Invoice().footer.print(5)).toBe('Total: 5 EUR');
});
