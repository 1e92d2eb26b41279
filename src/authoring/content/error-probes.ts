import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { npmRun } from '../places.ts';
import { AuthorError } from '../problem.ts';
import { CONTENT_DIR } from './outline.ts';
import { readYaml } from './read-yaml.ts';
import { readRecorded } from './recording.ts';

export const PROBES_FILE = join(CONTENT_DIR, 'errors.yaml');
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
export interface Probe {
  platform: (typeof PLATFORMS)[number];
  code: string;
  leadsTo: string[];
}

/** By platform, then by a probe's code, then by the engine that gave each message. */
const wordingsSchema = z.record(
  z.string(),
  z.record(z.string(), z.record(z.string(), z.array(z.string()))),
);

export function loadProbes(): Probe[] {
  if (!existsSync(PROBES_FILE)) return [];
  return readYaml(PROBES_FILE, groupsSchema).flatMap((group) =>
    PLATFORMS.flatMap((platform) =>
      group[platform].map((code) => ({ platform, code, leadsTo: group.leadsTo })),
    ),
  );
}

/** Each probe, with the messages that it was recorded as giving. */
export function loadWordings(): (Probe & { messages: string[] })[] {
  const remedy = `Record it with: ${npmRun('record:errors')}`;
  const recorded = existsSync(WORDINGS_FILE)
    ? readRecorded(WORDINGS_FILE, wordingsSchema, remedy)
    : {};
  return loadProbes().map((probe) => {
    const byEngine = recorded[probe.platform]?.[probe.code];
    if (byEngine) return { ...probe, messages: [...new Set(Object.values(byEngine).flat())] };
    const problem = `this program has no recorded error: ${probe.code}`;
    throw new AuthorError(PROBES_FILE, 1, problem, remedy);
  });
}
