import { getConnection } from './connection.ts';

for (const order of [1, 2, 3]) {
  try {
    (await getConnection()).send(order);
  } catch (error) {
    console.log(`order ${order}: ${String(error)}`);
  }
}
