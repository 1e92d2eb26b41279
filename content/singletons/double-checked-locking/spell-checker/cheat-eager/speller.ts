export type Download = (list: string) => Promise<string[]>;

export class Speller {
  private loading: Promise<void> | undefined;
  private words: Set<string> | undefined;

  constructor(private readonly download: Download) {
    this.loading = this.load();
  }

  async knows(word: string): Promise<boolean> {
    await (this.loading ??= this.load());
    return this.words?.has(word) ?? false;
  }

  private async load(): Promise<void> {
    this.words = new Set();
    for (const list of ['common', 'medical']) {
      for (const word of await this.download(list)) this.words.add(word);
    }
  }
}
