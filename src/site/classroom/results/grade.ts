import { describeProblem, type Files } from '../../../compiler/files.ts';
import { DownloadError } from '../../../offline/fetch-whole.ts';
import { LIMITS } from '../../../runtime/limits.ts';
import { Run } from '../../../sandbox/model/run.ts';
import type { Services } from '../../../sandbox/model/services.ts';
import { Workspace } from '../../../sandbox/model/workspace.ts';
import type { Challenge } from './challenges.ts';

/** `unjudged` is never the student's fault: this browser could not run the answer, or not tell. */
export const OUTCOMES = {
  pass: 'Passed',
  fail: 'Failed',
  broken: 'Does not compile',
  endless: 'Timed out',
  unjudged: 'Not judged',
  absent: 'No answer',
};

/** All that is kept of a run, so that a large class takes little memory. */
export interface Grade {
  outcome: keyof typeof OUTCOMES;
  /** The names of the expectations that were not met. */
  missed: string[];
  reason?: string;
}

const LONGEST_TEXT = 300;

/**
 * Runs an answer as its sandbox would, with the real check and the original read-only files. Stopped
 * by `signal`, it is `unjudged`. It rejects if a download fails.
 */
export async function grade(
  answer: Readonly<Files>,
  challenge: Challenge,
  services: Services,
  signal?: AbortSignal,
): Promise<Grade> {
  const workspace = new Workspace(challenge);
  workspace.replace(answer);
  const source = { files: workspace.runnable, check: challenge.check, precompiled: undefined };
  const ended = Promise.withResolvers<void>();
  const run: Run = new Run(source, LIMITS.runMs, services, () => {
    if (run.state !== 'running') ended.resolve();
  });
  const stop = (): void => run.stop();
  signal?.addEventListener('abort', stop);
  await ended.promise;
  signal?.removeEventListener('abort', stop);
  if (run.obstacle?.error instanceof DownloadError) throw run.obstacle.error;
  const { outcome, missed = [], reason } = gradeOf(run);
  return { outcome, missed: missed.map(shorten), reason: reason && shorten(reason) };
}

function gradeOf({
  problems,
  timedOut,
  verdict,
  obstacle,
}: Run): Partial<Grade> & Pick<Grade, 'outcome'> {
  if (problems[0]) return { outcome: 'broken', reason: describeProblem(problems[0]) };
  if (timedOut)
    return { outcome: 'endless', reason: `It ran for over ${LIMITS.runMs / 1000} seconds.` };
  if (!verdict) return { outcome: 'unjudged', reason: obstacle?.problem };
  const unmet = verdict.expectations.filter(({ outcome }) => outcome !== 'pass');
  const reason = unmet[0]?.detail;
  if (verdict.outcome === 'inconclusive') return { outcome: 'unjudged', reason };
  return { outcome: verdict.outcome, missed: unmet.map(({ name }) => name), reason };
}

function shorten(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
