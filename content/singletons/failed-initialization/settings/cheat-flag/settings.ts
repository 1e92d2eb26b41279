import { readEntry } from './file.ts';

const settings = new Map<string, Promise<string>>();

const loading = new Set<string>();

export async function getSetting(name: string) {
  if (loading.has(name)) throw new Error(`Setting needs itself: ${name}`);
  if (!settings.has(name)) {
    loading.add(name);
    settings.set(
      name,
      load(name).finally(() => loading.delete(name)),
    );
  }
  return settings.get(name)!;
}

async function load(name: string): Promise<string> {
  const { base, path } = await readEntry(name);
  if (!base) return path;
  return (await getSetting(base)) + path;
}
