export class SpellChecker {
  static readonly languages = ['English', 'French', 'German'];

  private static built: SpellChecker | undefined;

  static get instance(): SpellChecker {
    return (SpellChecker.built ??= new SpellChecker());
  }

  private readonly words: Set<string>;

  private constructor() {
    console.log('loading the dictionary');
    this.words = new Set(['receive', 'separate']);
  }

  knows(word: string): boolean {
    return this.words.has(word);
  }
}
