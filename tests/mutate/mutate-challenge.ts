import { join } from 'node:path';
import type { Files } from '../../src/compiler/files.ts';
import { CHECK_FILE } from '../../src/runtime/program.ts';
import type { Runtime } from '../../src/runtime/runtime.ts';
import type { Role, Sample } from '../../src/authoring/content/sample.ts';
import { npmRun } from '../../src/authoring/places.ts';
import { AuthorError } from '../../src/authoring/problem.ts';
import { mutantsOf, type Mutant } from './mutants.ts';
import { survivorProblems } from './survivors.ts';
import { fateOf, type Fate } from './trial.ts';

export interface MutationReport {
  mutants: Record<Fate, Mutant[]>;
  problems: AuthorError[];
}

/** Runs a challenge's check on each mutant of its fix. */
export async function mutateChallenge(
  sample: Sample,
  runtime: Runtime,
  cacheDir: string,
): Promise<MutationReport> {
  const filesOf = (wanted: Role): Files =>
    sample.variants.find(({ role }) => role === wanted)?.files ?? {};
  const mutants: MutationReport['mutants'] = { killed: [], survived: [], undecided: [] };

  // Against a check that nothing passes, every mutant would seem killed.
  if ((await fateOf(filesOf('fix'), runtime, cacheDir)) !== 'survived') {
    const problem = 'the fix itself does not pass the check, so its mutants prove nothing.';
    const remedy = `Run: ${npmRun('verify')}`;
    const error = new AuthorError(join(sample.dir, CHECK_FILE), 1, problem, remedy);
    return { mutants, problems: [error] };
  }
  for (const mutant of await mutantsOf(filesOf('fix'), filesOf('pitfall'))) {
    mutants[await fateOf(mutant.files, runtime, cacheDir)].push(mutant);
  }
  return { mutants, problems: survivorProblems(sample.dir, mutants.survived) };
}
