import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { AuthorError } from './problem.ts';

/** Reads an authored file. A byte-order mark and Windows line endings make no difference. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  // UTF-16 without a byte-order mark is valid UTF-8 with a zero after each letter.
  if (!isUtf8(bytes) || bytes.includes(0)) {
    const encoding = bytes.includes(0) ? 'UTF-16 or UTF-32' : 'a legacy code page';
    throw new AuthorError(file, 1, `this file is saved in ${encoding}.`, 'Save it as UTF-8.');
  }
  return new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
}
