import { deviceStore } from '../../reader/device-store.ts';
import { describeWork } from '../../reader/export-work.ts';
import { count, STORAGE_CAUSES } from '../../reader/wording.ts';
import { readWorkFile, WorkFileError } from '../../reader/work-file.ts';
import { mergeWork, type Merged, type Work } from '../../reader/work.ts';
import type { Notice } from '../../sandbox/ui/notices.ts';

/** Gives `say` the outcome, and again if the reader takes an offer in it. */
export async function importWork(file: File, say: (notice: Notice) => void): Promise<void> {
  const refuse = (cause: string, actions?: Notice['actions']): void =>
    say({
      text: `${file.name} was not imported. ${cause} Nothing has changed.`,
      tone: 'problem',
      actions,
    });

  function merge(work: Work, remark = ''): void {
    const merged = mergeWork(deviceStore, work);
    if (typeof merged !== 'string') return say({ text: report(merged, file.name) + remark });
    const earlier = work.drafts.filter(({ state }) => state === 'earlier');
    if (merged !== 'full' || earlier.length === 0) return refuse(STORAGE_CAUSES[merged]);
    const drafts = work.drafts.filter(({ state }) => state !== 'earlier');
    const act = (): void =>
      merge({ ...work, drafts }, ` Left in the file: ${count(earlier, 'earlier version')}.`);
    refuse(STORAGE_CAUSES.full, [{ label: 'Import it without its earlier versions', act }]);
  }

  try {
    merge(await readWorkFile(file));
  } catch (error) {
    if (!(error instanceof WorkFileError)) throw error;
    refuse(error.message);
  }
}

function report(merged: Merged, name: string): string {
  const { conflicts, ...added } = merged;
  if (Object.values(added).flat().length === 0) {
    return `All the work in ${name} is already here.`;
  }
  const text = `Imported ${describeWork(merged)} from ${name}.`;
  if (conflicts === 0) return text;
  return `${text} You already had different code for ${conflicts} of them. Both are kept: yours still opens, and its page offers the imported one.`;
}
