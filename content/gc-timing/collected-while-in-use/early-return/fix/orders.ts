import { Cursor } from './cursor.ts';

export async function countOrders(): Promise<number> {
  using cursor = new Cursor();
  return await cursor.count();
}
