import { addEnvironment } from '../../environment/parts.ts';
import { compileWithKits } from '../../kits/compile.ts';
import { ENTRY_FILE, type Modules } from '../../runtime/program.ts';
import { isShown, type AuthoredProgram, type Sample } from '../content/sample.ts';
import { AuthorError } from '../problem.ts';
import { labPackageNames } from './lab-packages.ts';
import { libraryEntries } from './libraries.ts';
import { readRecording } from '../content/recording.ts';
import { siteUrl } from '../build-settings.ts';

/**
 * The program's own modules, without the packages that they import. Given its `recording`, the
 * environment lacks the parts that it could not observe.
 */
export function compileProgram(
  { dir, files, paths }: AuthoredProgram,
  recording?: object,
): Modules {
  const compilation = compileWithKits(files, labPackageNames(), libraryEntries());
  const [fault] = [...compilation.problems, ...compilation.notes];
  if (!fault) return addEnvironment(compilation, recording).modules;
  const { file = ENTRY_FILE, line = 1, message } = fault;
  const remedy = 'Correct it: every sample must compile.';
  throw new AuthorError(paths[file] ?? dir, line, message, remedy);
}

/** What Run fetches for unedited code: each variant, compiled, by name. */
export function compileSample(sample: Sample): Record<string, Modules> {
  const shown = sample.variants.filter(isShown);
  const recording = readRecording(sample);
  return Object.fromEntries(shown.map((each) => [each.name, compileProgram(each, recording)]));
}

/** The build puts a hash in this name: see `src/authoring/build/release.ts`. */
export function compiledSampleUrl({ path }: Sample): string {
  return siteUrl(`samples/${path}.json`);
}
