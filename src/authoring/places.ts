// The folders that an author can choose, and how messages name them.
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';

/** npm runs a script in the checkout, and says in which folder the command was typed. */
const TYPED_IN = (process.env.npm_config_local_prefix === resolve() && process.env.INIT_CWD) || '.';

/** Where a path that the user typed leads. Links are followed, as Vite follows them. */
export function typedPath(path: string): string {
  const whole = resolve(TYPED_IN, path);
  return existsSync(whole) ? realpathSync(whole) : whole;
}

/** The folder that an environment variable names, or else the one in the checkout. */
export function chosenFolder(variable: string, inCheckout: string): string {
  return typedPath(process.env[variable] || resolve(inCheckout));
}

/** From the folder in which the command was typed, if the file is in it. */
export function displayPath(file: string): string {
  const path = relative(TYPED_IN, file) || '.';
  return (path.startsWith('..') || isAbsolute(path) ? resolve(file) : path).replaceAll(sep, '/');
}

/** An npm script for this course, ready to paste. A Windows shell keeps the variable by itself. */
export function npmRun(script: string): string {
  const folder = process.platform === 'win32' ? '' : process.env.CONTENT_DIR;
  if (!folder) return `npm run ${script}`;
  const quoted = /^[\w./-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", "'\\''")}'`;
  return `CONTENT_DIR=${quoted} npm run ${script}`;
}
