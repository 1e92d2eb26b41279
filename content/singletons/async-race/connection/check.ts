import { check, expect } from 'lab/check';
import { opened } from './database.ts';
import { first, second } from './main.ts';

check('one connection is opened', () => {
  expect(opened).toBe(1);
});

check('both requests get the same connection', () => {
  expect(second).toBe(first);
});
