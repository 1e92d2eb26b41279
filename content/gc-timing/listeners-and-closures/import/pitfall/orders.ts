import { readRows } from './file.ts';

export function importOrders(wanted: number[]): () => string {
  const rows = readRows();
  const missing = wanted.filter((id) => !rows.has(id)).length;
  const total = rows.size;
  return () => `${total} rows read, ${missing} missing`;
}
