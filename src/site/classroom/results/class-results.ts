import { drawCodeSpans } from '../../../dom/code-spans.ts';
import { element, required } from '../../../dom/element.ts';
import { saveFile } from '../../../dom/save-file.ts';
import type { Assignment } from '../../../reader/assignment.ts';
import { FolderError } from '../../../reader/folders/entry.ts';
import { count } from '../../../reader/wording.ts';
import { Notices } from '../../../sandbox/ui/notices.ts';
import { showAnswer } from './answer-dialog.ts';
import type { Challenge } from '../challenges.ts';
import { gradeStudent, type Grader } from './grade-student.ts';
import { gradeDraft, type Grade } from '../../../sandbox/services/grade.ts';
import { drawQuizResults } from './quiz-results.ts';
import { MOST_FILES, Roster } from './roster.ts';
import { commonMisses, toCsv, usualDelimiter } from './summary.ts';
import { ResultsTable } from './table.ts';

const MISSES_SHOWN = 8;
const NO_ANSWER: Grade = { outcome: 'absent', missed: [] };

const part = (id: string): HTMLElement => required(document, `#${id}`);

/** Grades the files of one list as they are dropped, and keeps the page up to date. */
export class ClassResults {
  readonly #list: Assignment;
  readonly #challenges: Challenge[];
  readonly #roster: Roster;
  readonly #table: ResultsTable;
  readonly #files: File[] = [];
  readonly #notices = new Notices(part('class-notices'), part('choose-files'));
  #done = 0;

  constructor(list: Assignment, challenges: Challenge[]) {
    this.#list = list;
    this.#challenges = challenges;
    required<HTMLSelectElement>(document, '#csv-delimiter').value = usualDelimiter();
    this.#roster = new Roster(list);
    this.#table = new ResultsTable(challenges, (student, column) => {
      void showAnswer(student, challenges[column] as Challenge, student.grades[column] as Grade);
    });
    part('class-table').append(this.#table.element);
    part('csv').addEventListener('click', () => this.#downloadCsv());
  }

  add(files: File[]): void {
    const isZip = ({ name }: File): boolean => /\.zip$/i.test(name);
    for (const zip of files.filter(isZip)) this.#unpack(zip);
    if (!files.every(isZip)) this.#enqueue(files.filter((file) => !isZip(file)));
  }

  #unpack(zip: File): void {
    const leaveOut = (name: string, cause: string): void =>
      this.#remark(`${name} is left out.`, cause);
    void this.#notices.attempt(`What opens ${zip.name}`, async () => {
      const { unzip } = await import('./unzip.ts');
      try {
        this.#enqueue(await unzip(zip, leaveOut));
      } catch (error) {
        if (!(error instanceof FolderError)) throw error;
        leaveOut(zip.name, error.message);
      }
    });
  }

  #enqueue(files: File[]): void {
    const total = this.#files.length + files.length;
    if (total > MOST_FILES) {
      return this.#remark(
        `${files.length} files were not read.`,
        `That would make ${total}, and this page takes ${MOST_FILES}. Split the class, and reload for each part.`,
      );
    }
    const idle = this.#done === this.#files.length;
    this.#files.push(...files);
    if (idle) void this.#work();
    else this.#notices.retry();
  }

  #downloadCsv(): void {
    const csv = toCsv(
      this.#roster.students,
      this.#challenges,
      required<HTMLSelectElement>(document, '#csv-delimiter').value,
    );
    const file = new Blob([csv], { type: 'text/csv;charset=utf-8' });
    const { text, wayOut } = saveFile('class-results.csv', file);
    part('csv-status').replaceChildren(text, ...wayOut);
  }

  async #work(): Promise<void> {
    for (let file; (file = this.#files[this.#done]); this.#done++) {
      this.#renderProgress();
      await this.#gradeFile(file);
    }
    this.#table.drawAll();
    this.#renderProgress();
    this.#renderMisses();
    void this.#notices.attempt('The quiz questions', async () => {
      const sections = await drawQuizResults(this.#list, this.#roster.students);
      part('quizzes').hidden = sections.length === 0;
      required(part('quizzes'), 'div').replaceChildren(...sections);
    });
  }

  async #gradeFile(file: File): Promise<void> {
    const admission = await this.#roster.admit(file);
    if ('refusal' in admission) return this.#remark(`${file.name} is left out.`, admission.refusal);
    const { student, drafts, remarks, replaces } = admission;
    if (remarks.length > 0) this.#remark(`${file.name}:`, remarks.join(' '));

    const graders = this.#challenges.map((challenge, column): Grader => {
      const draft = drafts[column];
      return async (signal) => (draft ? gradeDraft(draft, challenge, signal) : NO_ANSWER);
    });
    const progress = required<HTMLProgressElement>(document, 'progress');
    const gradeAll = (): Promise<Grade[]> => {
      this.#renderProgress();
      return gradeStudent(graders, () => (progress.value += 1 / graders.length));
    };
    // A failed download is no result, so this file and those behind it wait for a retry that works.
    const grades = await new Promise<Grade[]>((resolve) => {
      void this.#notices.attempt('What grading needs', () => gradeAll().then(resolve));
    });
    student.grades.push(...grades);
    if (replaces) this.#table.remove(replaces);
    this.#table.add(student);
    part('class').hidden = false;
  }

  #remark(subject: string, cause: string): void {
    part('file-problems').append(element('li', {}, element('b', {}, subject), ` ${cause}`));
  }

  #renderProgress(): void {
    const taken = this.#files.length;
    const busy = this.#done < taken;
    Object.assign(required(document, 'progress'), { max: taken, value: this.#done, hidden: !busy });
    required<HTMLButtonElement>(document, '#csv').disabled = busy;
    part('class-progress').textContent = busy
      ? `Checking file ${this.#done + 1} of ${taken}. Keep this tab in view.`
      : `Done: ${count(this.#roster.students, 'student')}, from ${count(taken, 'file')}.`;
  }

  #renderMisses(): void {
    const misses = commonMisses(this.#roster.students, this.#challenges).slice(0, MISSES_SHOWN);
    const items = misses.map(({ challenge, expectation, missed, judged }) =>
      element(
        'li',
        {},
        element('b', {}, `${missed} of ${judged}`),
        ` missed “${expectation}”, in `,
        ...drawCodeSpans(challenge),
      ),
    );
    part('misses').hidden = misses.length === 0;
    required(part('misses'), 'ol').replaceChildren(...items);
  }
}
