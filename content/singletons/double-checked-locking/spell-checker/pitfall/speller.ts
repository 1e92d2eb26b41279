import { Lock } from 'lab/schedule';

export type Download = (list: string) => Promise<string[]>;

export class Speller {
  private readonly lock = new Lock();
  private words: Set<string> | undefined;

  constructor(private readonly download: Download) {}

  async knows(word: string): Promise<boolean> {
    if (!this.words) await this.lock.run(() => this.load());
    return this.words?.has(word) ?? false;
  }

  private async load(): Promise<void> {
    this.words = new Set();
    for (const list of ['common', 'medical']) {
      for (const word of await this.download(list)) this.words.add(word);
    }
  }
}
