import { parsePattern } from './pattern.ts';

export function preview(files: Set<string>, text: string): string[] {
  const pattern = parsePattern(text);
  return [...files].filter((file) => pattern.matches(file));
}

export function remove(files: Set<string>, text: string): string[] {
  const pattern = parsePattern(text);
  const doomed = [...files].filter((file) => pattern.matches(file));
  for (const file of doomed) files.delete(file);
  return doomed;
}

const files = new Set(['app.log', 'audit.log', 'notes.txt']);
console.log('will delete:', preview(files, '*.log'));
console.log('deleted:', remove(files, '*.log'));
