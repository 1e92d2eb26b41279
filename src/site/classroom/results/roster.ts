import type { Files } from '../../../compiler/files.ts';
import type { Assignment } from '../../../reader/assignment.ts';
import { digest } from '../../../reader/digest.ts';
import { answerTo, readHandIn, workFor } from '../../../reader/hand-in.ts';
import { WorkFileError } from '../../../reader/work-file.ts';
import type { Grade } from './grade.ts';

export const MOST_FILES = 500;

/** One row of the table. Code is read from the file again when it is wanted. */
export interface Student {
  name: string;
  file: File;
  /** A plain export has no time of its own. */
  handedInAt: string | undefined;
  /** By challenge, in the list's order, as far as they are done. */
  grades: Grade[];
}

/** `answers` has an entry for each challenge. `remark` is on a file that counts but is doubtful. */
export type Admission =
  | { student: Student; answers: (Readonly<Files> | undefined)[]; remark?: string }
  | { refusal: string };

/** The students of one list, as their files come in. */
export class Roster {
  readonly students: Student[] = [];
  readonly #list: Assignment;
  /** The name of the file that each piece of work first came in. */
  readonly #seen = new Map<string, string>();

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
    const { drafts } = workFor(this.#list, work);
    const otherList =
      cover && cover.listId !== this.#list.id
        ? `It was handed in for another list, “${cover.listTitle.slice(0, 120)}”.`
        : undefined;
    if (drafts.length === 0 && (otherList || !cover)) {
      return { refusal: otherList ?? 'It is an export with no work on this list’s challenges.' };
    }

    // The times of saving tell apart two students who share a name, and even their code.
    const identity = digest([cover?.name, drafts.length > 0 ? drafts : cover?.at]);
    const first = this.#seen.get(identity);
    if (first !== undefined) return { refusal: `It repeats ${first}, which is counted.` };
    this.#seen.set(identity, file.name);

    const name = cover?.name ?? file.name.replace(/(\.(json|txt))+$/i, '');
    const student = { name, file, handedInAt: cover?.at, grades: [] };
    this.students.push(student);
    return {
      student,
      answers: this.#list.challenges.map((path) => answerTo(path, drafts)?.files),
      remark: otherList && `${otherList} Its answers to this one are counted.`,
    };
  }
}

export function passedBy({ grades }: Student): number {
  return grades.filter(({ outcome }) => outcome === 'pass').length;
}

export function byName(a: Student, b: Student): number {
  return a.name.localeCompare(b.name) || a.file.name.localeCompare(b.file.name);
}
