import { Refund } from './refund.ts';

export class Payment {
  constructor(readonly amount: number) {}

  static parse(amount: number): Payment {
    return amount < 0 ? new Refund(-amount) : new Payment(amount);
  }
}
