import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import { hashSource, howToRecord, readRecording, recordingFile } from './recording.ts';
import type { TwinRun } from './recording.ts';

/** A sample's C# counterpart. Nothing in this file needs .NET. */
export interface Twin {
  source: string;
  recording?: {
    /** False once the source has changed since it was recorded. */
    fresh: boolean;
    runtime: string;
    runs: TwinRun[];
  };
}

export function twinFile(sampleDir: string): string {
  return join(sampleDir, 'twin.cs');
}

/** Throws an AuthorError if the twin or its recording is unreadable. */
export function loadTwin(sampleDir: string): Twin | undefined {
  const file = twinFile(sampleDir);
  if (!existsSync(file)) return undefined;
  const source = readText(file);
  const recording = readRecording(sampleDir);
  if (!recording) return { source };
  const { sourceHash, runtime, runs } = recording;
  return { source, recording: { fresh: sourceHash === hashSource(source), runtime, runs } };
}

export function twinProblems(sampleDir: string): AuthorError[] {
  try {
    checkTwin(sampleDir);
    return [];
  } catch (error) {
    if (error instanceof AuthorError) return [error];
    throw error;
  }
}

function checkTwin(sampleDir: string): void {
  const twin = loadTwin(sampleDir);
  if (!twin) {
    if (!existsSync(recordingFile(sampleDir))) return;
    const problem = 'this recording has no twin.cs beside it.';
    throw new AuthorError(recordingFile(sampleDir), 1, problem, 'Delete it, or restore the twin.');
  }
  if (twin.recording?.fresh) return;
  const problem = twin.recording
    ? 'this twin has changed since its output was recorded.'
    : 'this twin has no recorded output.';
  throw new AuthorError(twinFile(sampleDir), 1, problem, howToRecord(sampleDir));
}
