import { check, expect, outputOf } from 'lab/check';
import { dryRun } from './main.ts';

check('a dry run texts nobody', async () => {
  expect(await outputOf(() => dryRun('555-0199'))).toEqual([]);
});

check('a dry run lists what it would send', () => {
  expect(dryRun('555-0199')).toEqual(['555-0199: See you at 9']);
});
