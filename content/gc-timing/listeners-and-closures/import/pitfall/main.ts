import { alive, collect } from 'lab/gc';
import { importOrders } from './orders.ts';

export const summary = importOrders([7, 8, 50_000]);

await collect();
console.log(summary());
console.log('in memory:', alive());
