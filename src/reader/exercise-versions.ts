// The versions of a linked exercise that a student has worked on. Anyone can put an exercise's
// identity in a link, so a version is noted only once the student works on it, and none is replaced.
import { digest } from './digest.ts';
import { idOf, type Exercise } from './exercise.ts';
import { isRecord, isTexts, isTime } from './shapes.ts';
import type { Store } from './store.ts';

export interface ExerciseVersion {
  version: 1;
  title: string;
  packed: string;
  at: string;
}

/** The last that was worked on comes first. */
export function readVersions(store: Store, id: string): ExerciseVersion[] {
  return store
    .readStarting(`exercise-version:${id}:`)
    .filter((record): record is ExerciseVersion => {
      const { version, title, packed, at } = isRecord(record) ? record : {};
      return version === 1 && isTexts([title, packed]) && isTime(at);
    })
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
}

export function noteVersion(store: Store, exercise: Exercise, packed: string): void {
  const [id, title] = [idOf(exercise), exercise.title];
  const [last] = readVersions(store, id);
  if (last?.packed === packed) return;
  // After the last, even if the clock has gone back.
  const at = new Date(Math.max(Date.now(), last ? Date.parse(last.at) + 1 : 0)).toJSON();
  store.write(`exercise-version:${id}:${digest(packed)}`, { version: 1, title, packed, at });
}
