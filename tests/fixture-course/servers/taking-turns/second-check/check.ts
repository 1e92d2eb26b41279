import { check } from 'lab/check';
import { expectEveryOrder } from 'lab/schedule';
import { twoCheckouts } from './main.ts';

check('in every order, the rates load once', () =>
  expectEveryOrder(twoCheckouts),
);
