import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { outputLineOf } from '../../runtime/events.ts';
import type { RunResult } from '../../runtime/run-and-check.ts';
import { npmRun } from '../places.ts';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import type { Sample } from './sample.ts';

const runSchema = z.object({
  output: z.array(z.object({ level: z.string(), text: z.string() })),
  expectations: z.array(
    z.object({ name: z.string(), outcome: z.string(), detail: z.string().optional() }),
  ),
  /** It runs alike with no environment, and so without the console's formatter. */
  plain: z.boolean().optional(),
});
const recordingSchema = z.object({ version: z.literal(1), runs: z.record(z.string(), runSchema) });

export type RecordedRun = z.infer<typeof runSchema>;
/** By variant name. */
export type RecordedRuns = Record<string, RecordedRun>;

export function recordingFile({ dir }: Sample): string {
  return join(dir, 'recorded.json');
}

export function howToRecord({ path }: Sample): string {
  const lesson = path.includes('/_') ? '' : `${path.replace(/\/[^/]+$/, '')} `;
  return `Record it with: ${npmRun(`verify -- ${lesson}--record`)}`;
}

export function toRecordedRun({ events, verdict }: RunResult): RecordedRun {
  return {
    output: events.flatMap((event) => outputLineOf(event) ?? []),
    expectations: verdict?.expectations ?? [],
  };
}

export function isPlain(runs: RecordedRuns): boolean {
  return Object.values(runs).some(({ plain }) => plain);
}

export function readRecording(sample: Sample): RecordedRuns {
  return readRecorded(recordingFile(sample), recordingSchema, howToRecord(sample)).runs;
}

/** Reads JSON that a command wrote, so that the only remedy is to run that command again. */
export function readRecorded<Data>(file: string, schema: z.ZodType<Data>, remedy: string): Data {
  try {
    return schema.parse(JSON.parse(readText(file)));
  } catch {
    const problem = existsSync(file) ? 'this recording is damaged.' : 'this recording is missing.';
    throw new AuthorError(file, 1, problem, remedy);
  }
}

export function writeRecording(sample: Sample, runs: RecordedRuns): void {
  writeFileSync(recordingFile(sample), `${JSON.stringify({ version: 1, runs }, null, 2)}\n`);
}
