import type { Files } from '../compiler/files.ts';

/** The files of one tab of a sandbox: as published, and as the reader has them now. */
export class Workspace {
  readonly original: Readonly<Files>;
  #files: Readonly<Files>;
  readonly #listeners: (() => void)[] = [];

  constructor(original: Files) {
    this.original = original;
    this.#files = original;
  }

  /** A new object after every change, so comparing references tells whether code has moved on. */
  get files(): Readonly<Files> {
    return this.#files;
  }

  get edited(): boolean {
    return !sameFiles(this.#files, this.original);
  }

  write(name: string, source: string): void {
    this.replace({ ...this.#files, [name]: source });
  }

  replace(files: Readonly<Files>): void {
    if (sameFiles(files, this.#files)) return;
    this.#files = files;
    for (const listener of this.#listeners) listener();
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }
}

export function sameFiles(a: Readonly<Files>, b: Readonly<Files>): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => a[name] === b[name]);
}
