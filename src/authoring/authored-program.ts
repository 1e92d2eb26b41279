import { join } from 'node:path';
import { compile } from '../compiler/compile.ts';
import { filesProblem, type Files } from '../compiler/files.ts';
import { ENTRY_FILE, type Modules } from '../runtime/program.ts';
import { readSources } from './folders.ts';
import { labPackageNames } from './lab-packages.ts';
import { AuthorError } from './problem.ts';

/** A program as it lies on disk. */
export interface AuthoredProgram {
  dir: string;
  files: Files;
  /** Where each file came from, for messages. */
  paths: Record<string, string>;
}

export function loadProgram(dir: string, paths: Record<string, string>): AuthoredProgram {
  const files = readSources(paths);
  const problem = filesProblem(files);
  if (problem) {
    throw new AuthorError(join(dir, ENTRY_FILE), 1, problem, 'See "Samples" in docs/authoring.md.');
  }
  return { dir, files, paths };
}

/** The program's own modules, without the `lab/*` packages that they import. */
export function compileProgram({ dir, files, paths }: AuthoredProgram): Modules {
  const { modules, problems } = compile(files, labPackageNames());
  if (!problems[0]) return modules;
  const { file = ENTRY_FILE, line = 1, message } = problems[0];
  throw new AuthorError(
    paths[file] ?? dir,
    line,
    message,
    'Correct it: every sample must compile.',
  );
}
