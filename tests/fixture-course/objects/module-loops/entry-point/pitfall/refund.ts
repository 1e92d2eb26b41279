import { Payment } from './payment.ts';

export class Refund extends Payment {}
