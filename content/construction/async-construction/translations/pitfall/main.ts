import { fetchPhrases, type Phrases } from './server.ts';

class Translator {
  phrases: Phrases = {};

  constructor(language: string) {
    this.load(language);
  }

  private async load(language: string): Promise<void> {
    this.phrases = await fetchPhrases(language);
  }
}

export async function greet(language: string): Promise<string> {
  try {
    const translator = await new Translator(language);
    return translator.phrases.hello;
  } catch (error) {
    console.log('falling back to English:', (error as Error).message);
    return 'Hello';
  }
}

console.log('greeting:', await greet('fr'));
