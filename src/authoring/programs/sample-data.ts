import type { Modules } from '../../runtime/program.ts';
import { compileProgram } from './compile-program.ts';
import { readRecording } from '../content/recording.ts';
import { isShown, type Sample } from '../content/sample.ts';
import { siteUrl } from '../urls.ts';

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
