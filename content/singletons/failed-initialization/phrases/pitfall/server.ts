export interface Phrases {
  hello: string;
}

const hellos: Record<string, string> = { fr: 'Bonjour', de: 'Hallo' };

export const server = { up: true, downloads: 0 };

export async function download(language: string): Promise<Phrases> {
  server.downloads += 1;
  await new Promise((resolve) => setTimeout(resolve, 10));
  if (!server.up) throw new Error('503');
  return { hello: hellos[language] };
}
