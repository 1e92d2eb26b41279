import { displayPath } from './places.ts';

/** An author's mistake. The message names the place, the problem and the remedy. */
export class AuthorError extends Error {
  override name = 'AuthorError';

  constructor(file: string, line: number, problem: string, remedy: string) {
    super(`${displayPath(file)}:${line}: ${problem}\n${remedy}`);
  }
}
