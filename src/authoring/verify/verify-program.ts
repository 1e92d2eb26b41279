import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { NEEDS_FORMATTER } from '../../runtime/core/plain-formatter.ts';
import { CHECK_FILE, ENTRY_FILE } from '../../runtime/program.ts';
import type { RunResult } from '../../runtime/run-and-check.ts';
import { NO_UNCAUGHT_ERROR } from '../../runtime/verdict.ts';
import {
  isShown,
  mustPass,
  type AuthoredProgram,
  type Sample,
  type Variant,
} from '../content/sample.ts';
import { AuthorError } from '../problem.ts';
import { compileProgram } from '../programs/compile-program.ts';
import {
  howToRecord,
  isPlain,
  readRecording,
  recordingFile,
  toRecordedRun,
  writeRecording,
  type RecordedRun,
  type RecordedRuns,
} from '../content/recording.ts';

/** Given a recording, it runs the program as the site does before any edit. */
export type Runner = (program: AuthoredProgram, recording?: RecordedRuns) => Promise<RunResult>;

/** Throws an AuthorError unless each variant earns its verdict and the recording is fresh. */
export async function verifySample(sample: Sample, run: Runner, record: boolean): Promise<void> {
  const runs: RecordedRuns = {};
  const plain = record ? undefined : plainRecording(sample);
  for (const variant of sample.variants) {
    const result = await run(variant, isShown(variant) ? plain : undefined);
    if (wantedFormatter(result)) {
      const problem = `the recording of ${variant.name} is stale: it says that only text and numbers are printed.`;
      throw new AuthorError(recordingFile(sample), 1, problem, howToRecord(sample));
    }
    assertVerdict(sample, variant, result);
    if (isShown(variant)) runs[variant.name] = toRecordedRun(result);
  }

  if (record) return writeRecording(sample, await markedIfPlain(sample, runs, run));
  const recorded = readRecording(sample);
  for (const [name, actual] of Object.entries(runs)) {
    const now = comparableLines(actual, sample.settings.varies);
    const then = comparableLines(recorded[name], sample.settings.varies);
    const index = [...now, undefined].findIndex((line, at) => line !== then[at]);
    if (index === -1) continue;
    const problem = [
      `the recording of ${name} is stale.`,
      `  recorded: ${then[index] ?? '(nothing)'}`,
      `  now:      ${now[index] ?? '(nothing)'}`,
    ];
    throw new AuthorError(recordingFile(sample), 1, problem.join('\n'), howToRecord(sample));
  }
}

/** A recording that cannot be read is reported later, after what is wrong with the sample itself. */
function plainRecording(sample: Sample): RecordedRuns | undefined {
  try {
    const recorded = readRecording(sample);
    return isPlain(recorded) ? recorded : undefined;
  } catch {
    return undefined;
  }
}

function wantedFormatter({ events, checkEvents = [] }: RunResult): boolean {
  return [...events, ...checkEvents].some(
    (event) => 'text' in event && event.text === NEEDS_FORMATTER,
  );
}

/** Tries the sample with no environment, which spares a reader the download of the formatter. */
async function markedIfPlain(
  sample: Sample,
  runs: RecordedRuns,
  run: Runner,
): Promise<RecordedRuns> {
  if (sample.settings.varies) return runs;
  const marked = Object.fromEntries(
    Object.entries(runs).map(([name, recorded]) => [name, { ...recorded, plain: true }]),
  );
  for (const variant of sample.variants.filter(isShown)) {
    if (Object.values(compileProgram(variant, marked)).some(({ environment }) => environment))
      return runs;
    if (!isDeepStrictEqual(toRecordedRun(await run(variant, marked)), runs[variant.name]))
      return runs;
  }
  return marked;
}

function assertVerdict(sample: Sample, variant: Variant, { verdict }: RunResult): void {
  const { name, role, dir, paths } = variant;
  const ownFile =
    Object.values(paths).find((path) => path.startsWith(dir)) ?? join(dir, ENTRY_FILE);
  const checkFile = join(sample.dir, CHECK_FILE);
  if (!verdict) {
    const remedy = 'End its loops and clear its timers.';
    throw new AuthorError(ownFile, 1, `${name} did not finish within the time limit.`, remedy);
  }

  const unmet = verdict.expectations.filter(({ outcome }) => outcome !== 'pass');
  const listed = unmet.map((line) => `\n  ${line.name}: ${line.detail}`).join('');
  if (verdict.outcome === 'inconclusive') {
    const remedy = 'Make the sample decide it.';
    throw new AuthorError(checkFile, 1, `the check of ${name} is inconclusive.${listed}`, remedy);
  }
  if (mustPass(role)) {
    if (verdict.outcome === 'pass') return;
    const remedy = 'Correct it, or the check if that asks for too much.';
    throw new AuthorError(ownFile, 1, `${name} fails the check.${listed}`, remedy);
  }
  if (verdict.outcome === 'pass') {
    const remedy = 'Add an expectation that its bug breaks.';
    throw new AuthorError(checkFile, 1, `${name} passes the check, and must fail it.`, remedy);
  }

  const crashed = unmet.some((line) => line.outcome === 'error' && line.name !== NO_UNCAUGHT_ERROR);
  if (role !== 'cheat' && (crashed || !unmet.some(({ outcome }) => outcome === 'fail'))) {
    const problem = `${name} must fail on an assertion, not by crashing the check.${listed}`;
    throw new AuthorError(checkFile, 1, problem, 'Wrap code that may throw in succeeds(() => …).');
  }
}

function comparableLines(run: RecordedRun | undefined, varies: boolean): string[] {
  const { output = [], expectations = [] } = run ?? {};
  return [
    ...(varies ? [] : output.map(({ level, text }) => `${level} ${JSON.stringify(text)}`)),
    ...expectations.map(({ name, outcome, detail }) =>
      [outcome, name, varies ? undefined : detail].filter(Boolean).join(': '),
    ),
  ];
}
