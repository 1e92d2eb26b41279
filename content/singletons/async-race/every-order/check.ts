import { check } from 'lab/check';
import { expectEveryOrder } from 'lab/schedule';
import { twoRequests } from './main.ts';

check('no order opens a second connection', () =>
  expectEveryOrder(twoRequests),
);
