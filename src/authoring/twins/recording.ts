import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { npmRun } from '../places.ts';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import type { TwinPlace } from './kinds.ts';

const runSchema = z.object({
  /** In the reader's words: "Release, tiered compilation off". */
  configuration: z.string(),
  /** What a reader types to get this run, one command on each line. */
  command: z.string(),
  /** Standard output, without its last line break. */
  output: z.string(),
});

const recordingSchema = z.object({
  version: z.literal(1),
  sourceHash: z.string(),
  /** As ".NET 10.0.12". */
  runtime: z.string(),
  runs: z.array(runSchema).min(1),
});

export type TwinRun = z.infer<typeof runSchema>;
export type TwinRecording = z.infer<typeof recordingSchema>;

export function recordingFile({ sampleDir, kind }: TwinPlace): string {
  return join(sampleDir, kind.recordingFile);
}

export function hashSource(source: string): string {
  return createHash('sha256').update(source).digest('hex');
}

/** The remedy for most problems with a recording. */
export function howToRecord({ sampleDir, kind }: TwinPlace): string {
  const lessonDir = dirname(sampleDir);
  const lesson = `${basename(dirname(lessonDir))}/${basename(lessonDir)}`;
  return `Record it with: ${npmRun(kind.script)} -- ${lesson} --record`;
}

/** Throws an AuthorError if the file is there but cannot be understood. */
export function readRecording(place: TwinPlace): TwinRecording | undefined {
  const file = recordingFile(place);
  if (!existsSync(file)) return undefined;
  const text = readText(file);
  try {
    return recordingSchema.parse(JSON.parse(text));
  } catch {
    const problem = 'this is not a version 1 recording of a twin.';
    throw new AuthorError(file, 1, problem, howToRecord(place));
  }
}

export function writeRecording(place: TwinPlace, recording: TwinRecording): void {
  writeFileSync(recordingFile(place), `${JSON.stringify(recording, null, 2)}\n`);
}
