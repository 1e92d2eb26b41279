import { Payment } from './payment.ts';
import { Refund } from './refund.ts';

export function parse(amount: number): Payment {
  return amount < 0 ? new Refund(-amount) : new Payment(amount);
}
