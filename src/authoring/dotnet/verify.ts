import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { diffLines } from 'diff';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import { hashSource, howToRecord, readRecording, writeRecording } from './recording.ts';
import type { TwinRecording, TwinRun } from './recording.ts';
import { runTwin } from './run.ts';
import type { RunOptions } from './run.ts';
import { twinFile, twinProblems } from './twin.ts';

export type Outcome = { status: 'ok' | 'recorded' } | { status: 'failed'; problem: AuthorError };

export interface VerifyOptions extends RunOptions {
  record?: boolean;
}

/** Runs a twin, then compares or records its output. A failed run leaves the recording alone. */
export async function verifyTwin(sampleDir: string, options: VerifyOptions): Promise<Outcome> {
  try {
    return { status: await runAndCompare(sampleDir, options) };
  } catch (error) {
    if (error instanceof AuthorError) return { status: 'failed', problem: error };
    throw error;
  }
}

async function runAndCompare(
  sampleDir: string,
  options: VerifyOptions,
): Promise<'ok' | 'recorded'> {
  const file = twinFile(sampleDir);
  const [problem] = twinProblems(sampleDir);
  if (problem && !existsSync(file)) throw problem;

  // Run even when the recording is stale: a compile error or a hang is the more useful news.
  const source = readText(file);
  const runs = await runTwin(file, source, options);
  const recorded = problem ? undefined : readRecording(sampleDir);
  // The runtime version is not compared: a new patch with the same output changes nothing.
  if (isDeepStrictEqual(recorded?.runs, runs)) return 'ok';

  const runtime = `.NET ${options.sdk.runtimeVersion}`;
  if (options.record) {
    writeRecording(sampleDir, { version: 1, sourceHash: hashSource(source), runtime, runs });
    return 'recorded';
  }
  throw (
    problem ??
    new AuthorError(
      file,
      1,
      `this twin's output on ${runtime} (+) differs from its recording (-).`,
      `${difference(recorded, runs)}\n${howToRecord(sampleDir)}`,
    )
  );
}

function difference(recorded: TwinRecording | undefined, runs: TwinRun[]): string {
  return diffLines(transcript(recorded?.runs ?? []), transcript(runs))
    .flatMap(({ added, removed, value }) => {
      const mark = added ? '+' : removed ? '-' : ' ';
      return value
        .split('\n')
        .slice(0, -1)
        .map((line) => `${mark} ${line}`);
    })
    .join('\n');
}

function transcript(runs: TwinRun[]): string {
  return runs.map((run) => `$ ${run.command} (${run.configuration})\n${run.output}\n`).join('');
}
