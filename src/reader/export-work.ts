import { saveFile } from '../dom/save-file.ts';
import { COURSE } from './course.ts';
import { deviceStore } from './device-store.ts';
import { count, localTime, STORAGE_CAUSES } from './wording.ts';
import { writeWorkFile } from './work-file.ts';
import { readWork, type Work } from './work.ts';

/** Downloads all that this page's storage holds, or what `select` keeps of it. No file is `made` where storage or downloads are denied. */
export function exportWork(select = (all: Work): Work => all): {
  text: string;
  made: boolean;
  wayOut: HTMLElement[];
} {
  if (deviceStore.denied) return { text: STORAGE_CAUSES.denied, made: false, wayOut: [] };
  const work = select(readWork(deviceStore));
  const file = new Blob([writeWorkFile(work)], { type: 'application/json' });
  const [today] = localTime(new Date()).split(' ');
  const name = `${COURSE.scope || 'lifecycle-lab'}-work-${today}.json`;
  const { text, blocked, wayOut } = saveFile(name, file);
  return { text: `${text} The export holds ${describeWork(work)}.`, made: !blocked, wayOut };
}

export function describeWork(work: Work): string {
  const ifAny = (items: unknown[] | undefined, noun: string): string =>
    items?.length ? `${count(items, noun)}, ` : '';
  return [
    ifAny(work.lists, 'reading list'),
    ifAny(work.exercises, 'exercise'),
    ifAny(work.projects, 'project'),
    ifAny(work.read, 'read lesson'),
    ifAny(work.answers, 'answer'),
    `${count(work.drafts, 'saved version')} and ${count(work.solved, 'solved challenge')}`,
  ].join('');
}
