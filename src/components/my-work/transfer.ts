import { saveFile } from '../../dom/save-file.ts';
import { deviceStore } from '../../reader/device-store.ts';
import type { StorageProblem } from '../../reader/store.ts';
import {
  readWorkFile,
  WORK_FILE_BYTES,
  WorkFileError,
  writeWorkFile,
} from '../../reader/work-file.ts';
import { mergeWork, readWork, type Merged, type Work } from '../../reader/work.ts';
import type { Notice } from '../../sandbox/notices.ts';

export const STORAGE_CAUSES: Record<StorageProblem, string> = {
  denied: 'This browser does not let the page use storage, so work cannot be saved here.',
  full: 'This browser’s storage for the site is too full. Delete some versions below to make room.',
};

export function exportWork(): Notice {
  if (deviceStore.denied) return { text: STORAGE_CAUSES.denied, tone: 'problem' };
  const work = readWork(deviceStore);
  const file = new Blob([writeWorkFile(work)], { type: 'application/json' });
  const name = `lifecycle-lab-work-${new Date().toISOString().slice(0, 10)}.json`;
  saveFile(name, file);
  const text = `Exported ${describe(work)} to ${name}.`;
  if (file.size <= WORK_FILE_BYTES) return { text };
  return {
    text: `${text} It is over the 5 MB that an import accepts: delete large versions below, and export again.`,
    tone: 'problem',
  };
}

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
  const text = `Imported ${describe(merged)} from ${name}.`;
  if (merged.conflicts === 0) return { text };
  return {
    text: `${text} You already had different code for ${merged.conflicts} of them. Both are kept: yours still opens, and its page offers the imported one.`,
  };
}

function describe({ drafts, solved }: Pick<Work, 'drafts' | 'solved'>): string {
  const count = ({ length }: unknown[], noun: string): string =>
    `${length} ${noun}${length === 1 ? '' : 's'}`;
  return `${count(drafts, 'saved version')} and ${count(solved, 'solved challenge')}`;
}
