// Opens a zip that this site made, in any release.
import { parseCommentedJson } from '../compiler/commented-json.ts';
import { fileNameProblem, SETTINGS_FILE, type Files } from '../compiler/files.ts';
import { RENAMES_FILE, withRenames, type Rename } from './zip-names.ts';
import { ownSettings } from '../compiler/zip-settings.ts';

/** What a zip adds to a program, and what `npm install` then adds. */
export const KIT_FILE = /^((lab|node_modules)\/|(package(-lock)?\.json|README\.md|LICENSE)$)/;

/** `paths` start inside the unpacked folder, as in `main.ts` and `lab/start.mjs`. */
export function isOwnZip(paths: readonly string[]): boolean {
  return ['lab/start.mjs', 'lab/child.mjs'].every((path) => paths.includes(path));
}

/** The program that was zipped, given the text files of the zip, those in `lab/` included. */
export function withoutZipKit(files: Readonly<Files>): Files {
  const renames = Object.entries(parseCommentedJson(files[RENAMES_FILE] ?? ''))
    .map(([original, zipped]): Rename => [String(zipped), original])
    .filter(([, original]) => !fileNameProblem(original));
  return withRenames(programIn(files), renames.reverse());
}

function programIn(files: Readonly<Files>): Files {
  return Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) => {
      const own = name === SETTINGS_FILE ? ownSettings(text) : text;
      return own === undefined || KIT_FILE.test(name) ? [] : [[name, own]];
    }),
  );
}
