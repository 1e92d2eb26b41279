import type { Grade } from '../../../sandbox/services/grade.ts';

/** Grades one answer, and gives up on it when `signal` aborts. */
export type Grader = (signal?: AbortSignal) => Promise<Grade>;

/** How long an answer may take beside another. Nearly all need a small part of this. */
const PATIENCE_MS = 3000;
/** Enough to keep two cores busy. */
const LANES = 3;

/**
 * Grades several answers at a time, since a run spends much of its time waiting. An answer that runs
 * out of memory takes with it all that runs beside it, so one left without a verdict is run again, alone
 * and for its whole time limit.
 */
export async function gradeStudent(
  graders: readonly Grader[],
  onGraded: () => void,
): Promise<Grade[]> {
  const grades: Grade[] = [];
  const unsettled: [number, Grader][] = [];
  const waiting = graders.entries();

  async function lane(): Promise<void> {
    for (const [column, grader] of waiting) {
      const patience = new AbortController();
      const timer = setTimeout(() => patience.abort(), PATIENCE_MS);
      const grade = await grader(patience.signal);
      clearTimeout(timer);
      if (grade.outcome === 'unjudged') {
        unsettled.push([column, grader]);
      } else {
        grades[column] = grade;
        onGraded();
      }
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane));

  for (const [column, grader] of unsettled) {
    grades[column] = await grader();
    onGraded();
  }
  return grades;
}
