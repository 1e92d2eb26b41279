import type { Files } from '../compiler/files.ts';
import { CHECK_FILE } from '../runtime/program.ts';
import { linkedFiles } from './code-link.ts';
import { digest } from './digest.ts';
import { newId } from './drafts.ts';
import { LinkError, NEWER_LINK, pack, unpack } from './packed-json.ts';
import { isPath, isRecord, isTexts } from './shapes.ts';

/** What a teacher says of an exercise. The words are text, in which backticks mark code. */
export interface Brief {
  title: string;
  task: string;
  hints: string[];
  /** Starter files that students must leave alone. */
  readOnly: string[];
}

export interface Exercise extends Brief {
  files: Files;
  check: string;
  /** Stays the same through every revision. Anyone can copy it, so it proves nothing. */
  id?: string;
}

export const BLANK_BRIEF: Brief = { title: '', task: '', hints: [], readOnly: [] };
export const BRIEF_LIMITS = { title: 120, task: 4000, hints: 10, hint: 1000 };
/** Where exercises stand among the chapters, in the paths of saved work. */
export const EXERCISES = 'exercise';
/** Where a teacher's own solutions stand among the exercises. */
export const TRIALS = 'solution';

/** How an identity begins unless it is a digest, which has no dash. */
export const NEW_ID = 'id-';

const VERSION = 'x1';

/** The four fields alone, if `value` has them in the right types. */
export function toBrief(value: unknown): Brief | undefined {
  if (!isRecord(value)) return undefined;
  const { title, task, hints = [], readOnly = [] } = value;
  if (typeof title !== 'string' || typeof task !== 'string') return undefined;
  return isTexts(hints) && isTexts(readOnly) ? { title, task, hints, readOnly } : undefined;
}

/** What keeps these words from being handed out. */
export function briefProblem({ title, task, hints }: Brief): string | undefined {
  if (!title.trim()) return 'The exercise has no title.';
  if (!task.trim()) return 'The exercise has no task.';
  const tooLong = (what: string, most: number): string =>
    `${what} is longer than ${most.toLocaleString('en')} characters.`;
  if (title.length > BRIEF_LIMITS.title) return tooLong('The title', BRIEF_LIMITS.title);
  if (task.length > BRIEF_LIMITS.task) return tooLong('The task', BRIEF_LIMITS.task);
  if (hints.length > BRIEF_LIMITS.hints) return `There are more than ${BRIEF_LIMITS.hints} hints.`;
  const long = hints.findIndex(({ length }) => length > BRIEF_LIMITS.hint);
  return long >= 0 ? tooLong(`Hint ${long + 1}`, BRIEF_LIMITS.hint) : undefined;
}

/** As `x1=…`: the fragment of an exercise's link, and an item of a reading list. */
export async function packExercise(exercise: Exercise): Promise<string> {
  // In one order, so that equal exercises have equal links.
  const { title, task, hints, readOnly, files, check, id } = exercise;
  return `${VERSION}=${await pack({ title, task, hints, readOnly, files, check, id })}`;
}

export function isPackedExercise(text: string): boolean {
  return /^x\d+=/.test(text);
}

export async function unpackExercise(packed: string): Promise<Exercise> {
  if (!isPackedExercise(packed)) {
    throw new LinkError('This link holds no exercise. Ask for it again, and copy all of it.');
  }
  if (!packed.startsWith(`${VERSION}=`)) throw new LinkError(NEWER_LINK);
  const content = await unpack(packed.slice(VERSION.length + 1));
  const brief = toBrief(content);
  const { check, id } = content;
  if (!brief || typeof check !== 'string') {
    throw new LinkError('This link cannot be opened. It lacks a title, a task or a check.');
  }
  const problem = briefProblem(brief);
  if (problem) throw new LinkError(`This link cannot be opened. ${problem}`);

  // The check counts towards a program's limits.
  const files = withoutCheck(linkedFiles({ ...linkedFiles(content.files), [CHECK_FILE]: check }));
  const readOnly = brief.readOnly.filter((name) => Object.hasOwn(files, name));
  return { ...brief, readOnly, files, check, ...(isExerciseId(id) && { id }) };
}

export function withoutCheck(files: Readonly<Files>): Files {
  return Object.fromEntries(Object.entries(files).filter(([name]) => name !== CHECK_FILE));
}

/** A project's files, as the starter and the check of an exercise. */
export function splitOffCheck(files: Readonly<Files>): Pick<Exercise, 'files' | 'check'> {
  return { files: withoutCheck(files), check: files[CHECK_FILE] ?? '' };
}

/** A link must not be able to name the place of a teacher's solution. */
export function isExerciseId(value: unknown): value is string {
  return isPath(value, 2) && value.length < 100 && !value.startsWith(`${TRIALS}/`);
}

export function newExerciseId({ title }: Brief): string {
  return `${NEW_ID}${newId()}/${title ? slugOf(title) : 'exercise'}`;
}

/** A link from before there were identities has one made from all but its hints. */
export function idOf({ id, title, task, files, check, readOnly }: Exercise): string {
  const sorted = Object.keys(files)
    .sort()
    .map((name) => [name, files[name], readOnly.includes(name)]);
  return id ?? `${digest([title, task, check, sorted])}/${slugOf(title)}`;
}

/** What students' work on it is saved under. */
export function workPathOf(exercise: Exercise): string {
  return `${EXERCISES}/${idOf(exercise)}`;
}

export function slugOf(title: string): string {
  const words = title.toLowerCase().match(/[a-z\d]+/g);
  return words?.join('-').slice(0, 40) ?? digest(title);
}
