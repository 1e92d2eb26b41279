import { stringify } from 'csv-stringify/browser/esm/sync';
import { splitAtCode } from '../../../dom/code-spans.ts';
import { localTime } from '../../../reader/wording.ts';
import type { Challenge } from '../challenges.ts';
import { byName, OUTCOMES, passedBy, type Student } from './roster.ts';

export interface Miss {
  challenge: string;
  expectation: string;
  missed: number;
  /** How many answers to that challenge reached a verdict. */
  judged: number;
}

/** Every expectation that anyone missed, by the most students first. */
export function commonMisses(students: Student[], challenges: Challenge[]): Miss[] {
  const misses = challenges.flatMap(({ title }, column) => {
    const judged = students
      .flatMap(({ grades }) => grades[column] ?? [])
      .filter(({ outcome }) => outcome === 'pass' || outcome === 'fail');
    const counts = new Map<string, number>();
    for (const name of judged.flatMap(({ missed }) => missed)) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return [...counts].map(([expectation, missed]) => ({
      challenge: title,
      expectation,
      missed,
      judged: judged.length,
    }));
  });
  return misses.sort((a, b) => b.missed - a.missed);
}

/** Where numbers have a decimal comma, a spreadsheet expects semicolons between cells. */
export function usualDelimiter(locale?: string): ',' | ';' {
  return (1.5).toLocaleString(locale).includes(',') ? ';' : ',';
}

export function toCsv(students: Student[], challenges: Challenge[], delimiter = ','): string {
  const header = [
    'Student',
    ...challenges.map(({ title }) => splitAtCode(title).join('')),
    'Passed',
    'File',
    'Handed in',
  ];
  const rows = students
    .toSorted(byName)
    .map((student) => [
      student.name,
      ...student.grades.map(({ outcome }) => OUTCOMES[outcome]),
      passedBy(student),
      student.file.name,
      student.handedInAt ? localTime(new Date(student.handedInAt)) : '',
    ]);
  // Without the byte-order mark, Excel reads the file in the computer's legacy code page.
  return stringify([header, ...rows], {
    bom: true,
    delimiter,
    escape_formulas: true,
    quoted_string: true,
    record_delimiter: 'windows',
  });
}
