import { check, expect } from 'lab/check';
import { newAccount } from './main.ts';

check('a new account is only a reader', () => {
  newAccount().roles.push('owner');
  expect(newAccount().roles).toEqual(['reader']);
});
