// How the pages put counts, times and storage problems to the reader.
import type { StorageProblem } from './store.ts';

/** Why something could not be stored, as whole sentences. */
export const STORAGE_CAUSES: Record<StorageProblem, string> = {
  denied: 'This browser does not let the page use storage, so work cannot be saved here.',
  full: 'This browser’s storage for the site is too full. To make room, delete earlier versions on the My work page.',
};

/** As "1 file" or "3 files". */
export function count(items: number | readonly unknown[], noun: string): string {
  const amount = typeof items === 'number' ? items : items.length;
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** As "2026-01-31 09:00", on the reader's clock. A spreadsheet reads that as a time in every country. */
export function localTime(time: Date): string {
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace('T', ' ');
}
