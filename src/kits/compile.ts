import { compile, type Compilation } from '../compiler/compile.ts';
import type { Files } from '../compiler/files.ts';
import { addEnvironment } from '../environment/parts.ts';
import { pictureProbes } from './construction/probes/index.ts';

/** Compiles a program for a plain run, with the probes of the one kit whose picture needs any. */
export function compileWithKits(
  files: Files,
  labPackages: readonly string[],
  libraryEntries?: readonly string[],
): Required<Compilation> {
  return addEnvironment(compile(files, labPackages, libraryEntries, pictureProbes(files)));
}
