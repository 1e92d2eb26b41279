import { readEntry } from './file.ts';

const settings = new Map<string, Promise<string>>();

export async function getSetting(name: string, trail: string[] = []) {
  const chain = [...trail, name];
  if (trail.includes(name)) {
    throw new Error(`Setting needs itself: ${chain.join(' → ')}`);
  }
  if (!settings.has(name)) settings.set(name, load(name, chain));
  return settings.get(name)!;
}

async function load(name: string, trail: string[]): Promise<string> {
  const { base, path } = await readEntry(name);
  if (!base) return path;
  return (await getSetting(base, trail)) + path;
}
