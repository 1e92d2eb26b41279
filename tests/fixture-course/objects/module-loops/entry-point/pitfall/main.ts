import { Payment } from './payment.ts';

export const ledger = [30, -12].map(Payment.parse);
console.log(ledger);
