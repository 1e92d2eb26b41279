import { check, expect } from 'lab/check';
import { counter } from './main.ts';

check('both votes are counted', () => {
  expect(counter.votes[0], 'after two threads vote, the count').toBe(2);
});
