import { SearchIndex } from './search-index.ts';

let shared: SearchIndex | undefined;

function getIndex(): SearchIndex {
  return (shared ??= new SearchIndex());
}

export function search(word: string): string[] {
  using index = getIndex();
  return index.find(word);
}

export function shutDown(): void {
  shared?.[Symbol.dispose]();
}
