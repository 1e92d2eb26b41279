// A teacher's own exercises. Each is a playground project, which has the code, and a record of its words.
import type { Files } from '../compiler/files.ts';
import { CHECK_FILE, ENTRY_FILE } from '../runtime/program.ts';
import { encodeLink } from './code-link.ts';
import { digest } from './digest.ts';
import { isProjectPlace, PLAYGROUND, readDrafts } from './drafts.ts';
import {
  idOf,
  isExerciseId,
  packExercise,
  splitOffCheck,
  toBrief,
  type Brief,
  type Exercise,
} from './exercise.ts';
import { freeName, readProjects, writeProject } from './projects.ts';
import { isRecord } from './shapes.ts';
import type { RecordWriter, StorageProblem, Store } from './store.ts';

export interface OwnExercise extends Brief {
  version: 1;
  /** Of its project. */
  place: string;
  id: string;
  /** As it was packed when its link was last copied. The project may have moved on, even to a solution. */
  shared?: string;
}

/** The record's own fields, if `value` has them in the right types. */
export function toOwnExercise(value: unknown): OwnExercise | undefined {
  const brief = toBrief(value);
  const { version, place, id, shared } = isRecord(value) ? value : {};
  if (!brief || version !== 1 || !isProjectPlace(place) || !isExerciseId(id)) return undefined;
  return { version, place, id, ...brief, ...(typeof shared === 'string' && { shared }) };
}

export function readOwnExercise(store: Store, place: string): OwnExercise | undefined {
  return toOwnExercise(store.read(`own-exercise:${place}`));
}

/** One whose project is deleted is not listed, and comes back if that is undone. */
export function readOwnExercises(store: Store): OwnExercise[] {
  const places = new Set([PLAYGROUND, ...readProjects(store).map(({ place }) => place)]);
  return [...places].flatMap((place) => readOwnExercise(store, place) ?? []);
}

export function writeOwnExercise(
  store: RecordWriter,
  own: OwnExercise,
): StorageProblem | undefined {
  return store.write(`own-exercise:${own.place}`, own);
}

export function removeOwnExercise(store: Store, { place }: OwnExercise): void {
  store.remove(`own-exercise:${place}`);
}

/** The code that a project opens on. The first project counts as blank until it is edited. */
export function codeOfProject(store: Store, place: string): Readonly<Files> {
  const draft = readDrafts(store, place).find(({ state }) => state === 'current');
  const project = readProjects(store).find((one) => one.place === place);
  return draft?.files ?? project?.start ?? { [ENTRY_FILE]: '' };
}

/** Where to edit an exercise that came in a link, from the site's root. Opening that stores nothing. */
export async function editingAddress(store: Store, exercise: Exercise): Promise<string> {
  const packed = await packExercise(exercise);
  const own = readOwnExercises(store).find(({ shared }) => shared === packed);
  if (own) return projectAddress(own);
  const { files, check, ...brief } = exercise;
  return writingAddress({ ...files, [CHECK_FILE]: check }, { ...brief, id: idOf(exercise) });
}

export function projectAddress({ place }: OwnExercise): string {
  return `playground/?exercise&project=${place}`;
}

/** Opens the form on these files. Without an `id`, they make a new exercise. */
export async function writingAddress(
  files: Readonly<Files>,
  brief: Brief & { id?: string },
): Promise<string> {
  return `playground/${await encodeLink({ files, brief, name: 'New exercise' })}`;
}

/**
 * Earlier releases kept one exercise's words for all projects, and one that a link had displaced. They
 * become exercises on the code that the playground last showed, with the identity that its link had.
 */
export function adoptSingleBrief(store: Store): void {
  const record = store.read('exercise-brief');
  if (!isRecord(record) || store.read('exercise-brief-adopted') === digest(record)) return;
  const last = store.read('last-project');
  const open = readProjects(store).find(({ place }) => place === last)?.place ?? PLAYGROUND;
  const start = codeOfProject(store, open);

  for (const brief of [toBrief(record.current), toBrief(record.earlier)]) {
    if (!brief || !(brief.title || brief.task)) continue;
    const holder = readOwnExercise(store, open);
    const isTaken = holder && digest(toBrief(holder)) !== digest(brief);
    const place = isTaken ? `${PLAYGROUND}/${digest(brief)}` : open;
    const name = freeName(brief.title, readProjects(store));
    const id = idOf({ ...brief, ...splitOffCheck(start) });
    if (isTaken && writeProject(store, { place, name, start })) return;
    if (writeOwnExercise(store, { version: 1, place, id, ...brief })) return;
  }
  store.write('exercise-brief-adopted', digest(record));
}
