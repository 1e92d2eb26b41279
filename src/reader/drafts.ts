import { fileNameProblem, sameFiles, type Files } from '../compiler/files.ts';
import { ENTRY_FILE } from '../runtime/program.ts';
import { isFiles, isPath, isRecord, isTime } from './shapes.ts';
import type { RecordWriter, StorageProblem, Store } from './store.ts';

export const PLAYGROUND = 'playground';

/** Equally long, so that a draft can change state in a storage that is full. */
const STATES = ['current', 'offered', 'earlier'] as const;

/** One version of the reader's code. */
export interface Draft {
  /** `chapter/lesson/sample/tab`, or a project's place. */
  place: string;
  /** The newest `current` draft opens with the page, a notice offers any other that is not `earlier`. */
  state: (typeof STATES)[number];
  savedAt: string;
  /** The fingerprint of the published code that the reader started from. */
  base: string;
  files: Readonly<Files>;
}

export interface StoredDraft extends Draft {
  id: string;
}

export function isProjectPlace(place: unknown): place is string {
  return typeof place === 'string' && /^playground(\/\w{1,40})?$/.test(place);
}

export function draftProblem(value: unknown): string | undefined {
  if (!isRecord(value)) return 'It is not an object.';
  const { place, state, savedAt, base, files } = value;
  if (!isProjectPlace(place) && !isPath(place, 4)) return 'Its "place" names no sample.';
  if (!STATES.some((known) => known === state)) return 'Its "state" is unknown.';
  if (!isTime(savedAt)) return 'Its "savedAt" is not a time like 2026-01-31T09:00:00.000Z.';
  if (typeof base !== 'string') return 'Its "base" is not text.';
  return storedFilesProblem(files, 'files');
}

/** Size is not judged: code past a limit cannot run, but is still the reader's to keep. */
export function storedFilesProblem(files: unknown, key: string): string | undefined {
  if (!isFiles(files) || !Object.hasOwn(files, ENTRY_FILE)) {
    return `Its "${key}" must all be text, and include ${ENTRY_FILE}.`;
  }
  return Object.keys(files).map(fileNameProblem).find(Boolean);
}

/** The draft's own fields, without an id or anything unknown. */
export function bareDraft({ place, state, savedAt, base, files }: Draft): Draft {
  return { place, state, savedAt, base, files };
}

/** The drafts of one place, or of all, newest first. */
export function readDrafts(store: Store, place?: string): StoredDraft[] {
  return store
    .namesStarting(place ? `draft:${place}:` : 'draft:')
    .flatMap((name) => {
      const record = store.read(name);
      const id = name.slice(name.lastIndexOf(':') + 1);
      return draftProblem(record) ? [] : { ...bareDraft(record as Draft), id };
    })
    .sort((a, b) => Date.parse(b.savedAt) - Date.parse(a.savedAt));
}

export function writeDraft(store: RecordWriter, draft: StoredDraft): StorageProblem | undefined {
  return store.write(nameOf(draft), bareDraft(draft));
}

export function removeDraft(store: Store, draft: StoredDraft): void {
  store.remove(nameOf(draft));
}

/** False once another tab has removed the draft, set it aside or typed on in it. */
export function isStillCurrent(store: Store, draft: StoredDraft): boolean {
  const record = store.read(nameOf(draft));
  if (!isRecord(record) || record.state !== 'current') return false;
  return isFiles(record.files) && sameFiles(record.files, draft.files);
}

/**
 * Not `randomUUID`, which a classroom on plain HTTP lacks. No id is longer than another, so that the
 * export of a full storage fits into an empty one.
 */
export function newId(): string {
  const digits = crypto.getRandomValues(new Uint8Array(9));
  return Array.from(digits, (digit) => (digit % 32).toString(32)).join('');
}

/** 32-bit FNV-1a. It only has to notice that a lesson changed, and must be synchronous. */
export function fingerprint(files: Readonly<Files>): string {
  const names = Object.keys(files).sort();
  const text = JSON.stringify(names.map((name) => [name, files[name]]));
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

function nameOf({ place, id }: StoredDraft): string {
  return `draft:${place}:${id}`;
}
