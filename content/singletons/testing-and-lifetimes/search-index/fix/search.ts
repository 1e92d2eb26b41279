import { SearchIndex } from './search-index.ts';

let shared: SearchIndex | undefined;

function getIndex(): Pick<SearchIndex, 'find'> {
  return (shared ??= new SearchIndex());
}

export function search(word: string): string[] {
  const index = getIndex();
  return index.find(word);
}

export function shutDown(): void {
  shared?.[Symbol.dispose]();
}
