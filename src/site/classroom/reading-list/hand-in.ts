import { saveFile } from '../../../dom/save-file.ts';
import type { Assignment } from '../../../reader/assignment.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import { STORAGE_DENIED } from '../../../reader/export-work.ts';
import { workFor, writeHandIn } from '../../../reader/hand-in.ts';
import { readWork } from '../../../reader/work.ts';

/** Saves the student's file, and says what came of it. */
export function handIn(name: string, list: Assignment): string {
  if (!name) return 'Type your name first, so that your teacher knows whose work it is.';
  if (deviceStore.denied) return STORAGE_DENIED;
  const work = readWork(deviceStore);
  const words = `${list.title} ${name}`.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const file = `${['hand-in', ...words].join('-').slice(0, 80)}.json`;
  saveFile(file, new Blob([writeHandIn(name, list, work)], { type: 'application/json' }));
  const answers = workFor(list, work).drafts.length;
  return `Saved ${file}, with your code for ${answers} of ${list.challenges.length}. Nothing has been sent: give the file to your teacher.`;
}
