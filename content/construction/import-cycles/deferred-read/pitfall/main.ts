import { editOrder } from './order.ts';

console.log(editOrder(17));
