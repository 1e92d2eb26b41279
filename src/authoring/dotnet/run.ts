import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AuthorError } from '../problem.ts';
import { buildInputs } from './build-inputs.ts';
import { compileTwin } from './compile.ts';
import { runDotnet } from './process.ts';
import type { Finished } from './process.ts';
import type { TwinRun } from './recording.ts';
import type { Sdk } from './sdk.ts';
import { readSettings } from './settings.ts';

export interface RunOptions {
  sdk: Sdk;
  cacheDir: string;
  timeLimitMs: number;
  /** Take the output from the very command that the reader is shown. Slower. */
  asReader?: boolean;
}

/** What `dotnet run` may take to build, on top of the twin's own time limit. */
const msbuildAllowanceMs = 120_000;

/** Makes each run that the twin asks for. Throws an AuthorError unless all end cleanly. */
export async function runTwin(
  file: string,
  source: string,
  options: RunOptions,
): Promise<TwinRun[]> {
  const { sdk, cacheDir, timeLimitMs } = options;
  const settings = readSettings(file, source);
  const runs: TwinRun[] = [];
  for (const { build, configuration, command } of settings.runs) {
    const folder = await compileTwin(
      sdk,
      file,
      buildInputs(sdk, source, settings, build),
      cacheDir,
    );
    let finished = await runDotnet(['twin.dll'], folder, timeLimitMs);
    rejectFailure(file, configuration, finished);
    // Only after a clean direct run: killing `dotnet run` would leave a hung twin running.
    if (options.asReader) {
      finished = await runAsReader(source, command, timeLimitMs + msbuildAllowanceMs);
      rejectFailure(file, configuration, finished);
    }
    runs.push({ configuration, command, output: finished.stdout });
  }
  return runs;
}

async function runAsReader(source: string, command: string, limitMs: number): Promise<Finished> {
  const folder = mkdtempSync(join(tmpdir(), 'twin-'));
  try {
    writeFileSync(join(folder, 'twin.cs'), source);
    const artifacts = ['--artifacts-path', join(folder, 'artifacts')];
    const args = [...command.split(' ').slice(1), '--disable-build-servers', ...artifacts];
    return await runDotnet(args, folder, limitMs);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function rejectFailure(file: string, configuration: string, finished: Finished): void {
  const { stdout, stderr } = finished;
  // The order of lines across two streams cannot be recorded faithfully.
  const failure = finished.failure ?? (stderr ? 'wrote to standard error' : undefined);
  if (!failure) return;
  const line = Number(/twin\.cs:line (\d+)/.exec(stderr)?.[1] ?? 1);
  const details = [
    'A twin prints with Console.WriteLine, catches the exceptions it shows, and ends by itself.',
    stdout && `Its output ended with:\n${stdout.slice(-1000)}`,
    stderr && `Standard error:\n${stderr.slice(0, 3000)}`,
  ];
  const problem = `this twin ${failure} in ${configuration}.`;
  throw new AuthorError(file, line, problem, details.filter(Boolean).join('\n'));
}
