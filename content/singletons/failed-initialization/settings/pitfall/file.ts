interface Entry {
  base?: string;
  path: string;
}

const entries: Record<string, Entry> = {
  home: { path: '/srv' },
  cacheDir: { base: 'home', path: '/cache' },
  logDir: { base: 'logDir', path: '/logs' },
};

export async function readEntry(name: string): Promise<Entry> {
  await new Promise((resolve) => setTimeout(resolve, 10));
  return entries[name];
}
