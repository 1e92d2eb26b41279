import { isPath, isRecord, isTime } from './shapes.ts';
import type { RecordWriter, StorageProblem, Store } from './store.ts';

/** Something the reader did, and when. */
export interface Milestone {
  /** `chapter/lesson/sample` for a solved challenge, `chapter/lesson` for a visit or a reading. */
  path: string;
  at: string;
}

export function isMilestone(value: unknown, pathParts: number): value is Milestone {
  return isRecord(value) && isPath(value.path, pathParts) && isTime(value.at);
}

export function reachedNow(path: string): Milestone {
  return { path, at: new Date().toISOString() };
}

export function readSolved(store: Store): Milestone[] {
  return store.readStarting('solved:').filter((record) => isMilestone(record, 3));
}

/** A record for each challenge, so that two tabs never write over each other's list. */
export function writeSolved(
  store: RecordWriter,
  { path, at }: Milestone,
): StorageProblem | undefined {
  return store.write(`solved:${path}`, { path, at });
}

export function readLessonsRead(store: Store): Milestone[] {
  return store.readStarting('read:').filter((record) => isMilestone(record, 2));
}

export function writeLessonRead(
  store: RecordWriter,
  { path, at }: Milestone,
): StorageProblem | undefined {
  return store.write(`read:${path}`, { path, at });
}

export function readLastLesson(store: Store): Milestone | undefined {
  const record = store.read('last-lesson');
  return isMilestone(record, 2) ? record : undefined;
}

export function writeLastLesson(
  store: RecordWriter,
  { path, at }: Milestone,
): StorageProblem | undefined {
  return store.write('last-lesson', { path, at });
}
