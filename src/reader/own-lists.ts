// A teacher's own reading lists.
import type { ReadingList } from './reading-list-link.ts';
import { isPath, isRecord, isTexts } from './shapes.ts';
import type { RecordWriter, StorageProblem, Store } from './store.ts';

export interface OwnList extends Required<ReadingList> {
  version: 1;
  /** Names the record. It is not the list's `id`, which anyone can put in a link. */
  key: string;
}

/** The record's own fields, if `value` has them in the right types. */
export function toOwnList(value: unknown): OwnList | undefined {
  const { version, key, id, title, lessons } = isRecord(value) ? value : {};
  const isValid =
    version === 1 &&
    isPath(key, 1) &&
    isPath(id, 1) &&
    typeof title === 'string' &&
    isTexts(lessons);
  return isValid ? { version, key, id, title, lessons } : undefined;
}

export function readOwnLists(store: Store): OwnList[] {
  return store.readStarting('own-list:').flatMap((record) => toOwnList(record) ?? []);
}

export function writeOwnList(store: RecordWriter, list: OwnList): StorageProblem | undefined {
  return store.write(`own-list:${list.key}`, list);
}

export function removeOwnList(store: Store, { key }: OwnList): void {
  store.remove(`own-list:${key}`);
}

export function sameList(a: Required<ReadingList>, b: Required<ReadingList>): boolean {
  return a.id === b.id && a.title === b.title && a.lessons.join() === b.lessons.join();
}
