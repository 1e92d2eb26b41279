import { readEntry } from './file.ts';

const settings = new Map<string, Promise<string>>();

export async function getSetting(name: string) {
  if (!settings.has(name)) settings.set(name, load(name));
  return settings.get(name)!;
}

async function load(name: string): Promise<string> {
  const { base, path } = await readEntry(name);
  if (!base) return path;
  return (await getSetting(base)) + path;
}
