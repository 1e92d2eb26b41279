import { countOrders } from './orders.ts';

console.log(await countOrders().catch(String));
