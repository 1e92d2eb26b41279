import { check, expect } from 'lab/check';
import { Invoice } from './main.ts';

check('the footer names the currency', () => {
  expect(new Invoice().footer.print(5), "a new invoice's footer").toBe(
    'Total: 5 EUR',
  );
});
