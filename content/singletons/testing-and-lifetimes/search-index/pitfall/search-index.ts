export class SearchIndex {
  private closed = false;

  constructor() {
    console.log('index opened');
  }

  find(word: string): string[] {
    if (this.closed) throw new Error('the index is closed');
    return ['green tea', 'iced coffee'].filter((name) => name.includes(word));
  }

  [Symbol.dispose](): void {
    if (this.closed) return;
    this.closed = true;
    console.log('index closed');
  }
}
