import { check } from 'lab/check';
import { expectEveryOrder } from 'lab/schedule';
import { checkoutDuringBackup } from './main.ts';

check('in every order, the checkout and the backup finish', () =>
  expectEveryOrder(checkoutDuringBackup),
);
