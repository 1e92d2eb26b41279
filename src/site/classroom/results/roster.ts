import { inOrder, type Answer } from '../../../reader/answers.ts';
import type { Assignment } from '../../../reader/assignment.ts';
import { digest } from '../../../reader/digest.ts';
import type { Draft } from '../../../reader/drafts.ts';
import { answerTo, readHandIn, workFor } from '../../../reader/hand-in.ts';
import { WorkFileError } from '../../../reader/work-file.ts';
import type { Grade } from '../../../sandbox/services/grade.ts';

export const MOST_FILES = 500;

export const OUTCOMES: Record<Grade['outcome'], string> = {
  pass: 'Passed',
  fail: 'Failed',
  broken: 'Does not compile',
  endless: 'Timed out',
  unjudged: 'Not judged',
  absent: 'No answer',
};

/** One row of the table. Code is read from the file again when it is wanted. */
export interface Student {
  name: string;
  file: File;
  /** A plain export has no time of its own. */
  handedInAt: string | undefined;
  /** Their answers to the questions of the list's lessons, in order. */
  answers: Answer[];
  /** By challenge, in the list's order, as far as they are done. */
  grades: Grade[];
}

/** `drafts` has an entry for each challenge. `remarks` are on a file that counts, but needs a word. */
export type Admission =
  | { student: Student; drafts: (Draft | undefined)[]; remarks: string[]; replaces?: Student }
  | { refusal: string };

/** The students of one list, as their files come in. */
export class Roster {
  readonly students: Student[] = [];
  readonly #list: Assignment;
  /** The name of the file that each piece of work first came in. */
  readonly #seen = new Map<string, string>();

  /** Whose work counts for each hand-in id. */
  readonly #byId = new Map<string, Student>();

  constructor(list: Assignment) {
    this.#list = list;
  }

  async admit(file: File): Promise<Admission> {
    const handIn = await readHandIn(file).catch((error: unknown) => {
      if (error instanceof WorkFileError) return { refusal: error.message };
      throw error;
    });
    if ('refusal' in handIn) return handIn;
    const { work, cover } = handIn;
    const { drafts, answers = [] } = workFor(this.#list, work);
    const otherList =
      cover && cover.listId !== this.#list.id
        ? `It was handed in for another list, “${cover.listTitle.slice(0, 120)}”.`
        : undefined;
    const hasWork = drafts.length + answers.length > 0;
    if (!hasWork && (otherList || !cover)) {
      return { refusal: otherList ?? 'It is an export with no work on this list’s challenges.' };
    }

    // The times of saving tell apart two students who share a name, and even their code.
    const identity = digest([
      cover?.name,
      cover?.id,
      hasWork && !cover?.id ? [drafts, answers] : cover?.at,
    ]);
    const first = this.#seen.get(identity);
    if (first !== undefined) return { refusal: `It repeats ${first}.` };
    this.#seen.set(identity, file.name);

    // With the name, so that a copied id cannot take another student's row away unseen.
    const id = cover?.id && `${cover.id} ${nameKey(cover.name)}`;
    const replaces = id ? this.#byId.get(id) : undefined;
    if (replaces && Date.parse(replaces.handedInAt ?? '') > Date.parse(cover?.at ?? '')) {
      return {
        refusal: `${replaces.name} handed in again later, in ${replaces.file.name}, which counts.`,
      };
    }
    if (replaces) this.students.splice(this.students.indexOf(replaces), 1);

    const name = cover?.name ?? file.name.replace(/(\.(json|txt))+$/i, '');
    const namesake = this.students.find((other) => nameKey(other.name) === nameKey(name));
    const student = { name, file, handedInAt: cover?.at, answers: inOrder(answers), grades: [] };
    this.students.push(student);
    if (id) this.#byId.set(id, student);
    const remarks = [
      otherList && `${otherList} Its answers to this one are counted.`,
      replaces && `It is ${name}’s newest hand-in, and takes the place of ${replaces.file.name}.`,
      namesake &&
        `${namesake.file.name} has the same name in it. They may be two students, or one who handed in twice, so both have a row.`,
    ].filter((remark) => remark !== undefined);
    return {
      student,
      drafts: this.#list.challenges.map((path) => answerTo(path, drafts)),
      remarks,
      replaces,
    };
  }
}

function nameKey(name: string): string {
  return name.normalize().toLowerCase().replace(/\s+/g, ' ');
}

export function passedBy({ grades }: Student): number {
  return grades.filter(({ outcome }) => outcome === 'pass').length;
}

/** Puts "Student 2" before "Student 10". */
const { compare } = new Intl.Collator(undefined, { numeric: true });

export function byName(a: Student, b: Student): number {
  return compare(a.name, b.name) || compare(a.file.name, b.file.name);
}
