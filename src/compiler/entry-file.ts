// A program always starts at `main.ts`. To start from another file, its `main.ts` imports that one.
import { ENTRY_FILE } from '../runtime/program.ts';
import { newNameProblem } from './file-names.ts';
import { ENTRY_STUB, isEntryStub, type Files } from './files.ts';
import { isRunnable } from './paths.ts';
import { renameFile } from './rename-file.ts';

export function entryOf(files: Readonly<Files>): string {
  const stub = files[ENTRY_FILE];
  return Object.keys(files).find((name) => stub === stubFor(name)) ?? ENTRY_FILE;
}

/** The same program, started from `entry`. A `main.ts` of the reader's own gets another name. */
export function withEntry(files: Readonly<Files>, entry: string): Readonly<Files> {
  if (entry === ENTRY_FILE && Object.hasOwn(files, entry)) return files;
  const names = Object.keys(files);
  const inTheWay = names.find((name) => name.toLowerCase() === ENTRY_FILE);
  if (!inTheWay || isEntryStub(files[inTheWay])) return { ...files, [ENTRY_FILE]: stubFor(entry) };
  let aside = 'own-main.ts';
  for (let number = 2; newNameProblem(aside, names); number++) aside = `own-main-${number}.ts`;
  return withEntry(renameFile(files, inTheWay, aside), entry === inTheWay ? aside : entry);
}

/** Renames a file, with its imports. The program goes on starting from the same code. */
export function renameInProgram(files: Readonly<Files>, from: string, to: string): Readonly<Files> {
  const renamed = renameFile(files, from, to);
  return from === ENTRY_FILE ? withEntry(renamed, to) : renamed;
}

/** The likeliest entry file. `manifest` is the text of the project's `package.json`. */
export function guessEntry(files: Readonly<Files>, manifest = ''): string {
  const runnable = Object.keys(files).filter(isRunnable);
  // A manifest often names what the build writes, such as `dist/server.js` for `src/server.ts`.
  const stemOf = (path: string): string =>
    path.replace(/^(\.\/)?((dist|build|out|src)\/)*/, '').replace(/\.m?[jt]s$/, '');
  const named = ['start', 'dev', 'main'].flatMap(
    (key) => new RegExp(`"${key}"\\s*:\\s*"([^"]*)"`).exec(manifest)?.[1]?.split(' ') ?? [],
  );
  const stems = [...named.map(stemOf), 'main', 'index', 'server', 'app'];
  const rank = (name: string): number => {
    if (name === ENTRY_FILE) return -1;
    const at = stems.indexOf(stemOf(name));
    if (at >= 0) return at;
    return (/\.(test|spec|config)\./.test(name) ? 1000 : 100) + name.split('/').length;
  };
  return runnable.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))[0] ?? ENTRY_FILE;
}

function stubFor(entry: string): string {
  return `${ENTRY_STUB}import ${JSON.stringify(`./${entry}`)};\n`;
}
