import { readRows } from './file.ts';

export function importOrders(wanted: number[]): () => string {
  const rows = readRows();
  const missing = wanted.filter((id) => !rows.has(id)).length;
  const total = rows.size;
  return summaryOf(total, missing);
}

// Apart, so that the closure shares no scope with the rows.
function summaryOf(total: number, missing: number): () => string {
  return () => `${total} rows read, ${missing} missing`;
}
