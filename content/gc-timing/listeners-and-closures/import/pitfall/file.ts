import { watch } from 'lab/gc';

/** The order numbers in a large file. */
export function readRows(): Set<number> {
  return watch(new Set(Array(10_000).keys()), 'rows');
}
