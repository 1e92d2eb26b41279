import { fetchPhrases, type Phrases } from './server.ts';

class Translator {
  readonly phrases: Phrases;

  private constructor(phrases: Phrases) {
    this.phrases = phrases;
  }

  static async create(language: string): Promise<Translator> {
    return new Translator(await fetchPhrases(language));
  }
}

export async function greet(language: string): Promise<string> {
  try {
    const translator = await Translator.create(language);
    return translator.phrases.hello;
  } catch (error) {
    console.log('falling back to English:', (error as Error).message);
    return 'Hello';
  }
}

console.log('greeting:', await greet('fr'));
