// Arithmetic on the names of a program's files. The program's own folder is the empty path.

export function folderOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}

/** A path that leaves the program's folder keeps its leading `..`. */
export function joinPath(folder: string, path: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${path}`.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The way from `folder` to `path`, as an import writes it: it starts with `.` or `..`. */
export function relativePath(folder: string, path: string): string {
  const [from = [], to = []] = [folder, path].map((each) => each.split('/').filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const up = from.slice(shared).map(() => '..');
  const parts = [...up, ...to.slice(shared)];
  return (parts[0] === '..' ? parts : ['.', ...parts]).join('/');
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function isCode(name: string): boolean {
  return /\.m?[jt]s$/.test(name);
}

export function isJavaScript(name: string): boolean {
  return /\.m?js$/.test(name);
}

export function isDeclarations(name: string): boolean {
  return /\.d\.m?ts$/.test(name);
}

/** Whether a program could start from a file of this name. */
export function isRunnable(name: string): boolean {
  return isCode(name) && !isDeclarations(name);
}

/** The name of the file that would declare the types of a JavaScript file. Any other keeps its own. */
export function declarationsBeside(name: string): string {
  return name.replace(/(\.m?)js$/, '.d$1ts');
}
