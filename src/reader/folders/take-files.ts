import { newNameProblem } from '../../compiler/file-names.ts';
import { filesProblem, type Files } from '../../compiler/files.ts';
import { isCode, isRunnable } from '../../compiler/paths.ts';
import { LIMITS } from '../../runtime/limits.ts';
import { ENTRY_FILE } from '../../runtime/program.ts';
import { decodeText } from '../decode-text.ts';
import { isOwnZip, KIT_FILE, withoutZipKit } from '../own-zip.ts';
import { RENAMES_FILE } from '../zip-names.ts';
import { FolderError, isClutter, type Entry } from './entry.ts';

const MANIFEST = 'package.json';
const SMALLER = 'Open a smaller folder, such as the one that holds the source.';

/** What a folder or a zip holds for the playground. */
export interface Taken {
  files: Files;
  /** The paths that were left out, by the reason. */
  leftOut: Map<string, string[]>;
  /** Files that were not UTF-8 or UTF-16, and were read as Windows-1252. */
  guessed: string[];
  /** The text of its `package.json`, which may name the entry file. */
  manifest: string | undefined;
}

/** Takes the code among `all`, or throws a `FolderError`. Reads no file that it does not need. */
export async function takeFiles(all: Entry[]): Promise<Taken> {
  const entries = withoutTopFolder(all.map(checkPath));
  const ours = isOwnZip(entries.map(({ path }) => path));
  const leftOut = new Map<string, string[]>();
  const leaveOut = (path: string, reason: string): void =>
    void (leftOut.get(reason)?.push(path) ?? leftOut.set(reason, [path]));

  const wanted = entries.filter(({ path }) => {
    if (path.split('/').some(isClutter)) return false;
    if (ours && KIT_FILE.test(path)) return false;
    const reason = whyNotTaken(path);
    if (reason) leaveOut(path, reason);
    return !reason;
  });
  // A zip of ours may add settings and a main.ts that do not count, so it is judged again below.
  if (wanted.length > LIMITS.files + (ours ? 2 : 0)) throw tooMany(wanted.length);
  // A disk lists its files in no useful order.
  if (!ours) wanted.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  refuseCollisions(wanted.map(({ path }) => path));

  const texts: [string, string][] = [];
  const guessed: string[] = [];
  let room = LIMITS.sourceBytes + (ours ? 4096 : 0);
  for (const { path, read } of wanted) {
    const bytes = await read(room);
    if (!bytes) throw tooLarge(path);
    const text = decodeText(bytes);
    if (text === undefined && bytes.includes(0)) {
      leaveOut(path, 'A file that is not text cannot be code.');
      continue;
    }
    if (text === undefined) guessed.push(path);
    room -= bytes.length;
    const source = text ?? new TextDecoder('windows-1252').decode(bytes);
    // The editors end every line with a line feed.
    texts.push([path, source.replace(/\r\n?/g, '\n')]);
  }

  const textOf = async (wantedPath: string): Promise<string | undefined> => {
    const bytes = await entries.find(({ path }) => path === wantedPath)?.read(LIMITS.sourceBytes);
    return bytes && decodeText(bytes);
  };
  let files: Files = Object.fromEntries(texts);
  if (ours) {
    files = withoutZipKit({ ...files, [RENAMES_FILE]: (await textOf(RENAMES_FILE)) ?? '' });
    const problem = filesProblem({ [ENTRY_FILE]: '', ...files });
    if (problem) throw new FolderError(problem);
  }
  if (!Object.keys(files).some(isRunnable)) {
    throw new FolderError('It holds no .ts, .js or .mjs file that can be run.');
  }
  return { files, leftOut, guessed, manifest: await textOf(MANIFEST) };
}

function checkPath(entry: Entry): Entry {
  const { path } = entry;
  if (/^(\/|[a-z]:\/)/i.test(path)) throw new FolderError(`It holds an absolute path: ${path}.`);
  const parts = path.split('/').filter((part) => part && part !== '.');
  if (!parts.includes('..')) return { ...entry, path: parts.join('/') };
  throw new FolderError(`It holds a path that leads out of its folder with "..": ${path}.`);
}

/** A chosen folder, and most zips, put every path under one name. */
function withoutTopFolder(all: Entry[]): Entry[] {
  const entries = all.filter(({ path }) => !/^(__MACOSX\/|\.DS_Store$)/.test(path));
  const top = `${entries[0]?.path.split('/')[0]}/`;
  if (!entries.every(({ path }) => path.startsWith(top))) return entries;
  return entries.map((entry) => ({ ...entry, path: entry.path.slice(top.length) }));
}

function whyNotTaken(path: string): string | undefined {
  if (path.split('/').at(-1) === MANIFEST) return 'No package is installed here.';
  if (isCode(path) || path.endsWith('.json')) return newNameProblem(path, []);
  return 'Only .ts, .mts, .js, .mjs and .json files are taken.';
}

function refuseCollisions(paths: string[]): void {
  for (const [index, path] of paths.entries()) {
    const problem = newNameProblem(path, paths.slice(0, index));
    if (problem) throw new FolderError(`Two of its names collide. ${problem}`);
  }
}

function tooMany(count: number): FolderError {
  return new FolderError(
    `It has ${count} files of code, and the limit is ${LIMITS.files}. ${SMALLER}`,
  );
}

function tooLarge(path: string): FolderError {
  return new FolderError(`Its code passes the limit of 1 MB, at ${path}. ${SMALLER}`);
}
