import { check, expect, inconclusive } from 'lab/check';
import { result } from './main.ts';

check('no order opens a second connection', () => {
  if (result.verdict === 'inconclusive') inconclusive(result.summary);
  expect(`${result.failing} failing orders`).toBe('0 failing orders');
});
