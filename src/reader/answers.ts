// What a reader has answered. Answers are only ever added, so two devices merge without loss.
import { isPath, isRecord, isTime } from './shapes.ts';
import type { RecordWriter, StorageProblem, Store } from './store.ts';

const VERSION = 1;

export interface Answer {
  version: typeof VERSION;
  /** The prediction or quiz question, as `chapter/lesson/id`. */
  path: string;
  /** A digest of the question as it was then, and of the choice that was made. */
  question: string;
  choice: string;
  correct: boolean;
  /** By the reader's clock, which may be wrong. */
  at: string;
  /** Stands for `at` in putting answers in order, when the clock was behind an earlier answer. */
  order?: string;
}

export type Given = Pick<Answer, 'path' | 'question' | 'choice' | 'correct'>;

export function isAnswer(value: unknown): value is Answer {
  if (!isRecord(value) || value.version !== VERSION) return false;
  const { path, question, choice, correct, at, order = at } = value;
  const digests = [question, choice].every((digest) => isPath(digest, 1));
  return isPath(path, 3) && digests && typeof correct === 'boolean' && isTime(at) && isTime(order);
}

export function bareAnswer(answer: Answer): Answer {
  const { version, path, question, choice, correct, at, order } = answer;
  return { version, path, question, choice, correct, at, ...(order && { order }) };
}

/** The same answer has the same name on every device. */
export function nameOf({ path, question, choice, at, order = at }: Answer): string {
  return `answer:${path}:${order}:${question}:${choice}`;
}

/** The chapter and lesson of a question's path. */
export function lessonOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'));
}

function placeInOrder({ at, order = at }: Answer): number {
  return Date.parse(order);
}

/** In the order in which they were given. */
export function inOrder(answers: Answer[]): Answer[] {
  return [...answers].sort((a, b) => placeInOrder(a) - placeInOrder(b));
}

export function readAnswers(store: Store, lesson?: string): Answer[] {
  const records = store.readStarting(lesson ? `answer:${lesson}/` : 'answer:');
  return inOrder(records.filter(isAnswer));
}

export function writeAnswer(store: RecordWriter, answer: Answer): StorageProblem | undefined {
  return store.write(nameOf(answer), bareAnswer(answer));
}

/** An answer that comes after all others to its lesson, whatever the clock says. */
export function newAnswer(store: Store, given: Given, now = Date.now()): Answer {
  const last = readAnswers(store, lessonOf(given.path)).at(-1);
  const next = last ? placeInOrder(last) + 1 : now;
  const order = next > now ? new Date(next).toJSON() : undefined;
  return bareAnswer({ version: VERSION, ...given, at: new Date(now).toJSON(), order });
}
