import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { npmRun } from '../places.ts';
import { AuthorError } from '../problem.ts';
import { CONTENT_DIR } from './outline.ts';
import { readYaml } from './read-yaml.ts';
import { readRecorded } from './recording.ts';

export const ERRORS_FILE = join(CONTENT_DIR, 'errors.yaml');
export const WORDINGS_FILE = join(CONTENT_DIR, 'errors.recorded.json');

const PLATFORMS = ['javascript', 'node', 'typescript', 'csharp', 'csharpCompiler'] as const;
const programs = z.array(z.string().min(1)).default([]);
const groupsSchema = z.array(
  z.strictObject({
    /** Where the error leads, best first, as `chapter/lesson` or `chapter/lesson/sample`. */
    leadsTo: z.array(z.string()).min(1),
    javascript: programs,
    node: programs,
    typescript: programs,
    csharp: programs,
    csharpCompiler: programs,
  }),
);

/** A program whose only purpose is to provoke an error. */
export interface ErrorProgram {
  platform: (typeof PLATFORMS)[number];
  code: string;
  leadsTo: string[];
}

/** By platform, then by a program's code, then by the engine that gave each message. */
const wordingsSchema = z.record(
  z.string(),
  z.record(z.string(), z.record(z.string(), z.array(z.string()))),
);

export function loadErrorPrograms(): ErrorProgram[] {
  if (!existsSync(ERRORS_FILE)) return [];
  return readYaml(ERRORS_FILE, groupsSchema).flatMap((group) =>
    PLATFORMS.flatMap((platform) =>
      group[platform].map((code) => ({ platform, code, leadsTo: group.leadsTo })),
    ),
  );
}

/** Each program, with the messages that it was recorded as giving. */
export function loadWordings(): (ErrorProgram & { messages: string[] })[] {
  const remedy = `Record it with: ${npmRun('record:errors')}`;
  const recorded = existsSync(WORDINGS_FILE)
    ? readRecorded(WORDINGS_FILE, wordingsSchema, remedy)
    : {};
  return loadErrorPrograms().map((program) => {
    const byEngine = recorded[program.platform]?.[program.code];
    if (byEngine) return { ...program, messages: [...new Set(Object.values(byEngine).flat())] };
    const problem = `this program has no recorded error: ${program.code}`;
    throw new AuthorError(ERRORS_FILE, 1, problem, remedy);
  });
}
