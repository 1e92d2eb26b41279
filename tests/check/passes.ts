import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hashOfFiles, shortHash, siteFiles } from '../../src/authoring/build/site-files.ts';

/** Changes with the name or the content of any file at or under these paths. */
export function hashOf(paths: string[]) {
  const hashes = paths.map((path) => {
    if (!existsSync(path)) return '';
    if (statSync(path).isFile()) return shortHash(readFileSync(path));
    return hashOfFiles(path, siteFiles(path));
  });
  return shortHash(...hashes);
}

/** Remembers what last passed, by content, so that neither a commit nor a date hides a change. */
export class Passes {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
    mkdirSync(folder, { recursive: true });
  }

  /**
   * Gives nothing if these paths are as they last passed, and else the function that notes the outcome.
   * They are read now, so a file that is saved during a check stays unchecked.
   */
  due(paths: string[]) {
    const file = join(this.#folder, shortHash(...paths.map((path) => resolve(path))));
    const hash = hashOf(paths);
    if (existsSync(file) && readFileSync(file, 'utf8') === hash) return undefined;
    return (passed: boolean) =>
      passed ? writeFileSync(file, hash) : rmSync(file, { force: true });
  }
}
