import { displayPath } from './places.ts';

/** An author's mistake. The message names the place, the problem and the remedy. A folder's line is 0. */
export class AuthorError extends Error {
  override name = 'AuthorError';

  constructor(file: string, line: number, problem: string, remedy: string) {
    super(`${displayPath(file)}${line ? `:${line}` : ''}: ${problem}\n${remedy}`);
    // Astro prints any stack, and where in the engine this was found is of no use to an author.
    this.stack = '';
  }
}
