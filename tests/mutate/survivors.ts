import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { z } from 'zod';
import { readYaml } from '../../src/authoring/content/read-yaml.ts';
import { AuthorError } from '../../src/authoring/problem.ts';
import type { Mutant } from './mutants.ts';

const survivorsSchema = z.array(
  z.strictObject({
    at: z.string(),
    from: z.string(),
    to: z.string(),
    /** Why the mutant is still a right answer to the task. */
    reason: z.string().trim().min(1),
  }),
);

type Change = Pick<Mutant, 'at' | 'from' | 'to'>;

/** Compares the mutants that passed a sample's check with the list beside that sample. */
export function survivorProblems(sampleDir: string, survivors: readonly Change[]): AuthorError[] {
  const file = join(sampleDir, 'survivors.yaml');
  const listed = existsSync(file) ? readYaml(file, survivorsSchema) : [];
  const report = (changes: Change[], problem: string, remedy: string): AuthorError[] => {
    const entries = stringify(changes.map(({ at, from, to }) => ({ at, from, to })));
    return changes.length > 0 ? [new AuthorError(file, 1, `${problem}\n${entries}`, remedy)] : [];
  };
  return [
    ...report(
      without(survivors, listed),
      'these mutants of the fix pass the check, and no reason is given.',
      'Make the check fail each, or list it here with a "reason" why it is still right.',
    ),
    ...report(
      without(listed, survivors),
      'these mutants are listed, but they no longer exist or no longer pass.',
      'Remove them, or correct their line.',
    ),
  ];
}

/** One entry excuses one mutant, even where a line yields two that read the same. */
function without(changes: readonly Change[], others: readonly Change[]): Change[] {
  const rest = [...changes];
  for (const { at, from, to } of others) {
    const index = rest.findIndex((one) => one.at === at && one.from === from && one.to === to);
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}
