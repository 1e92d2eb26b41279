import { stringify } from 'csv-stringify/browser/esm/sync';
import type { Challenge } from './challenges.ts';
import { OUTCOMES } from './grade.ts';
import { byName, passedBy, type Student } from './roster.ts';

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

export function toCsv(students: Student[], challenges: Challenge[]): string {
  const header = [
    'Student',
    ...challenges.map(({ title }) => title),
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
      student.handedInAt ?? '',
    ]);
  // Without the byte-order mark, Excel reads the file in the computer's legacy code page.
  return stringify([header, ...rows], {
    bom: true,
    escape_formulas: true,
    quoted_string: true,
    record_delimiter: 'windows',
  });
}
