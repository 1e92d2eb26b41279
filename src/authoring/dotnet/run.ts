import { mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rejectFailure, type Finished } from '../twins/process.ts';
import type { TwinRun } from '../twins/twin.ts';
import type { TwinRunner } from '../twins/verify.ts';
import { buildInputs } from './build-inputs.ts';
import { compileTwin } from './compile.ts';
import { runDotnet, type Sdk } from './sdk.ts';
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

export function dotnetRunner(options: RunOptions): TwinRunner {
  return {
    runtime: `.NET ${options.sdk.runtimeVersion}`,
    run: (file, source) => runTwin(file, source, options),
  };
}

async function runTwin(file: string, source: string, options: RunOptions): Promise<TwinRun[]> {
  const { sdk, cacheDir, timeLimitMs } = options;
  const settings = readSettings(file, source);
  const runs: TwinRun[] = [];
  for (const { build, configuration, command } of settings.runs) {
    const inputs = buildInputs(sdk, source, settings, build);
    const folder = await compileTwin(sdk, file, inputs, cacheDir);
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
  using folder = mkdtempDisposableSync(join(tmpdir(), 'twin-'));
  writeFileSync(join(folder.path, 'twin.cs'), source);
  const artifacts = ['--artifacts-path', join(folder.path, 'artifacts')];
  const args = [...command.split(' ').slice(1), '--disable-build-servers', ...artifacts];
  return await runDotnet(args, folder.path, limitMs);
}
