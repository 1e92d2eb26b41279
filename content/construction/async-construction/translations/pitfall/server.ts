export type Phrases = Record<string, string>;

export async function fetchPhrases(language: string): Promise<Phrases> {
  await new Promise((resolve) => setTimeout(resolve, 10));
  if (language === 'es') return { hello: 'Hola' };
  throw new Error(`no translations for ${language}`);
}
