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

/** A command was given an argument that it cannot use. */
export class UsageError extends Error {}

/** For a `catch` that collects an author's mistakes. Any other error is thrown again. */
export function asAuthorError(error: unknown): AuthorError {
  if (error instanceof AuthorError) return error;
  throw error;
}
