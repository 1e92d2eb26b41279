import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import { TWIN_KINDS, type TwinKind, type TwinPlace } from './kinds.ts';
import {
  hashSource,
  howToRecord,
  readRecording,
  recordingFile,
  type TwinRun,
} from './recording.ts';

/** A sample's counterpart on another platform. Nothing in this file needs that platform. */
export interface Twin {
  kind: TwinKind;
  source: string;
  recording?: {
    /** False once the source has changed since it was recorded. */
    fresh: boolean;
    runtime: string;
    runs: TwinRun[];
  };
}

export function twinFile({ sampleDir, kind }: TwinPlace): string {
  return join(sampleDir, kind.file);
}

/** Throws an AuthorError if a twin or its recording is unreadable. */
export function loadTwins(sampleDir: string): Twin[] {
  return TWIN_KINDS.flatMap((kind) => loadTwin({ sampleDir, kind }) ?? []);
}

function loadTwin(place: TwinPlace): Twin | undefined {
  const file = twinFile(place);
  if (!existsSync(file)) return undefined;
  const twin = { kind: place.kind, source: readText(file) };
  const recording = readRecording(place);
  if (!recording) return twin;
  const { sourceHash, runtime, runs } = recording;
  return { ...twin, recording: { fresh: sourceHash === hashSource(twin.source), runtime, runs } };
}

/** A problem for each of the sample's twins whose recording is missing, stale or stray. */
export function twinProblems(sampleDir: string, kinds = TWIN_KINDS): AuthorError[] {
  return kinds.flatMap((kind) => {
    try {
      checkTwin({ sampleDir, kind });
      return [];
    } catch (error) {
      if (error instanceof AuthorError) return [error];
      throw error;
    }
  });
}

function checkTwin(place: TwinPlace): void {
  const twin = loadTwin(place);
  if (!twin) {
    if (!existsSync(recordingFile(place))) return;
    const problem = `this recording has no ${place.kind.file} beside it.`;
    throw new AuthorError(recordingFile(place), 1, problem, 'Delete it, or restore the twin.');
  }
  if (twin.recording?.fresh) return;
  const problem = twin.recording
    ? 'this twin has changed since its output was recorded.'
    : 'this twin has no recorded output.';
  throw new AuthorError(twinFile(place), 1, problem, howToRecord(place));
}
