import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { diffArrays } from 'diff';
import { subfolders } from '../content/folders.ts';
import { selectLessons } from '../content/select-lessons.ts';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import type { TwinKind, TwinPlace } from './kinds.ts';
import {
  hashSource,
  howToRecord,
  readRecording,
  twinFile,
  twinProblems,
  writeRecording,
  type TwinRun,
} from './twin.ts';

/** Every twin of these kinds, and every stray recording. A target is `chapter[/lesson]`. */
export function findTwins(contentRoot: string, kinds: TwinKind[], target?: string): TwinPlace[] {
  return selectLessons(contentRoot, target)
    .map((lesson) => join(contentRoot, lesson))
    .flatMap((lessonDir) => subfolders(lessonDir).map((id) => join(lessonDir, id)))
    .sort()
    .flatMap((sampleDir) => kinds.map((kind) => ({ sampleDir, kind })))
    .filter(({ sampleDir, kind }) =>
      [kind.file, kind.recordingFile].some((name) => existsSync(join(sampleDir, name))),
    );
}

/** All that a platform has to supply. */
export interface TwinRunner {
  /** As ".NET 10.0.12". */
  runtime: string;
  /** Makes each run that the twin asks for. Throws an AuthorError unless all end cleanly. */
  run(file: string, source: string, kind: TwinKind): Promise<TwinRun[]>;
}

/** Runs a twin, then compares or records its output. If it throws, the recording is left alone. */
export async function verifyTwin(
  place: TwinPlace,
  runner: TwinRunner,
  record: boolean,
): Promise<'ok' | 'recorded'> {
  const file = twinFile(place);
  const [problem] = twinProblems(place.sampleDir, [place.kind]);
  if (problem && !existsSync(file)) throw problem;

  // Run even when the recording is stale: a compile error or a hang is the more useful news.
  const source = readText(file);
  const runs = await runner.run(file, source, place.kind);
  const recorded = problem ? undefined : readRecording(place)?.runs;
  // The runtime version is not compared: a new patch with the same output changes nothing.
  if (isDeepStrictEqual(recorded, runs)) return 'ok';

  const { runtime } = runner;
  if (record) {
    writeRecording(place, { version: 1, sourceHash: hashSource(source), runtime, runs });
    return 'recorded';
  }
  if (problem) throw problem;
  const differs = `this twin's output on ${runtime} (+) differs from its recording (-).`;
  throw new AuthorError(file, 1, differs, `${difference(recorded, runs)}\n${howToRecord(place)}`);
}

function difference(recorded: TwinRun[] = [], runs: TwinRun[]): string {
  return diffArrays(recorded.flatMap(linesOf), runs.flatMap(linesOf))
    .flatMap(({ added, removed, value }) => {
      const mark = added ? '+' : removed ? '-' : ' ';
      return value.map((line) => `${mark} ${line}`);
    })
    .join('\n');
}

function linesOf({ command, configuration, output }: TwinRun): string[] {
  return `$ ${command} (${configuration})\n${output}`.split('\n');
}
