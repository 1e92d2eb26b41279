import { check } from 'lab/check';
import { expectEveryOrder } from 'lab/schedule';
import { twoCheckouts } from './main.ts';

check('in every order, both customers pay 19%', () =>
  expectEveryOrder(twoCheckouts),
);
