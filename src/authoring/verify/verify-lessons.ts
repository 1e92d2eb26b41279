import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { NodeRuntime } from '../programs/node-runtime.ts';
import { ENTRY_FILE } from '../../runtime/program.ts';
import { runAndCheck } from '../../runtime/run-and-check.ts';
import { compileProgram } from '../programs/compile-program.ts';
import { twinProblems } from '../twins/twin.ts';
import { withLabPackages } from '../programs/lab-packages.ts';
import { loadLesson, type Lesson } from '../content/lesson.ts';
import { programsOf } from '../content/prediction.ts';
import { loadLessonOutline } from '../content/outline.ts';
import { asAuthorError, AuthorError } from '../problem.ts';
import { loadSample, type Sample } from '../content/sample.ts';
import { typeErrors } from './type-check.ts';
import { verifyPrediction } from './verify-prediction.ts';
import { verifySample, type Runner } from './verify-program.ts';

export interface VerifyOptions {
  root: string;
  record: boolean;
  /** Folders of samples that belong to no lesson, and may import `node:*`. */
  examples?: readonly string[];
  /** Hears of each sample and prediction that holds, as `chapter/lesson/id`. */
  onVerified?: (path: string) => void;
}

/** Returns every author's mistake found in the lessons at these paths. */
export async function verifyLessons(
  paths: readonly string[],
  { root, record, examples: exampleDirs = [], onVerified }: VerifyOptions,
): Promise<AuthorError[]> {
  const problems: AuthorError[] = [];
  async function attempt(step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      problems.push(asAuthorError(error));
    }
  }

  const lessons: Lesson[] = [];
  for (const path of paths) {
    await attempt(() => lessons.push(loadLesson(loadLessonOutline(path, root))));
  }
  const examples: Sample[] = [];
  for (const dir of exampleDirs) await attempt(() => examples.push(loadSample(dir)));
  const samples = lessons.flatMap((lesson) => lesson.samples);
  const variants = samples.flatMap((sample) => sample.variants);
  const predictions = lessons.flatMap((lesson) => [...lesson.predictions, ...lesson.quiz]);
  problems.push(...samples.flatMap(({ dir }) => twinProblems(dir)));
  const beforeRuns = problems.length;

  using runtime = new NodeRuntime();
  const run: Runner = async (program, recording) => {
    const result = await runAndCheck(runtime, withLabPackages(compileProgram(program, recording)));
    if (result.ending !== 'runner-failed') return result;
    const problem = 'this was not verified, since the runner failed.';
    throw new AuthorError(program.paths[ENTRY_FILE] ?? program.dir, 1, problem, result.cause ?? '');
  };
  const jobs = [
    ...[...samples, ...examples].map((sample) => ({
      path: sample.path,
      verify: () => verifySample(sample, run, record),
    })),
    ...predictions.map((item) => ({ path: item.path, verify: () => verifyPrediction(item, run) })),
  ];
  // One more than the cores, since many samples wait for timers.
  await pLimit(availableParallelism() + 1).map(jobs, ({ path, verify }) =>
    attempt(() => verify().then(() => onVerified?.(path))),
  );

  // Checked last, since the checker's memory would slow the start of every process above, but told first.
  const typeProblems = typeErrors([
    // A cheat may well delete something that the check's types rely on.
    ...variants.filter(({ role }) => role !== 'cheat'),
    ...predictions.flatMap(programsOf),
    ...examples.flatMap((example) => example.variants),
  ]);
  return problems.toSpliced(beforeRuns, 0, ...typeProblems);
}
