import { deviceStore } from '../../reader/device-store.ts';
import type { StorageProblem } from '../../reader/store.ts';
import { describeWork, STORAGE_DENIED } from '../../reader/export-work.ts';
import { readWorkFile, WorkFileError } from '../../reader/work-file.ts';
import { mergeWork, type Merged } from '../../reader/work.ts';
import type { Notice } from '../../sandbox/ui/notices.ts';

export const STORAGE_CAUSES: Record<StorageProblem, string> = {
  denied: STORAGE_DENIED,
  full: 'This browser’s storage for the site is too full. Delete some versions below to make room.',
};

export async function importWork(file: File): Promise<Notice> {
  const refuse = (cause: string): Notice => ({
    text: `${file.name} was not imported. ${cause} Nothing has changed.`,
    tone: 'problem',
  });
  try {
    const merged = mergeWork(deviceStore, await readWorkFile(file));
    return typeof merged === 'string' ? refuse(STORAGE_CAUSES[merged]) : report(merged, file.name);
  } catch (error) {
    if (error instanceof WorkFileError) return refuse(error.message);
    throw error;
  }
}

function report(merged: Merged, name: string): Notice {
  if (merged.drafts.length + merged.solved.length === 0) {
    return { text: `All the work in ${name} is already here.` };
  }
  const text = `Imported ${describeWork(merged)} from ${name}.`;
  if (merged.conflicts === 0) return { text };
  return {
    text: `${text} You already had different code for ${merged.conflicts} of them. Both are kept: yours still opens, and its page offers the imported one.`,
  };
}
