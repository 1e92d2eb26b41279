import { sameFiles, type Files } from '../compiler/files.ts';

/** Whether the new code grew out of the old, or took its place. */
export type Change = 'typed' | 'replaced';

/** The files of one tab of a sandbox: as published, and as the reader has them now. */
export class Workspace {
  readonly original: Readonly<Files>;
  #files: Readonly<Files>;
  readonly #listeners: ((change: Change) => void)[] = [];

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
    this.replace({ ...this.#files, [name]: source }, 'typed');
  }

  replace(files: Readonly<Files>, change: Change = 'replaced'): void {
    if (sameFiles(files, this.#files)) return;
    this.#files = files;
    for (const listener of this.#listeners) listener(change);
  }

  onChange(listener: (change: Change) => void): void {
    this.#listeners.push(listener);
  }
}
