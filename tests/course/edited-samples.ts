import { loadLessons } from '../../src/authoring/content/lesson.ts';
import { isShown } from '../../src/authoring/content/sample.ts';
import { labPackageNames } from '../../src/authoring/programs/lab-packages.ts';
import { libraryEntries } from '../../src/authoring/programs/libraries.ts';
import { compileWithKits } from '../../src/kits/compile.ts';

const WORDS = `process.env, global.x, setImmediate, setTimeout(go).unref(), globalThis.close, kept = map.keys(), new Proxy, ReadableStream, import 'node:events', from 'rxjs'`;
/** It goes at the end, so that no line moves. */
const IDLE_EDIT = `\n// ${WORDS}\nvoid "${WORDS}";\n`;

export const samples = loadLessons().flatMap((lesson) => lesson.samples);

/** Each variant that a reader can open, with words added that do nothing, as a page compiles it. */
export function editedVariants(sample) {
  return sample.variants.filter(isShown).map(({ name, files: original }) => {
    const files = Object.fromEntries(
      Object.entries(original).map(([file, source]) => [
        file,
        file.endsWith('.ts') ? source + IDLE_EDIT : source,
      ]),
    );
    const { modules } = compileWithKits(files, labPackageNames(), libraryEntries());
    return { name, original, files, modules };
  });
}
