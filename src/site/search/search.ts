import { messageFinder, type KnownMessage } from './message-search.ts';
import { withoutFrames } from './message-words.ts';
import { downloadJson } from '../../reader/download.ts';
import { releaseUrl } from '../../reader/release.ts';
import { searchPages, type FoundPage, type PageHit } from './index-client.ts';

export interface Results {
  /** Best first. Each is downloaded when its function is called. */
  pages: (() => Promise<PageHit>)[];
  /** Nothing matched the whole query, so these pages have only some of its words. */
  partial: boolean;
}

/** A pasted log can be any length, and its error is near the top. */
const LONGEST_QUERY = 10_000;
const MOST_WORDS = 16;
const SHORTEST_WORD = 3;
const MOST_MESSAGES = 4;

let find: ReturnType<typeof messageFinder> | undefined;

/** Lessons that print a message like the query, and then pages that have its words. */
export async function search(typed: string): Promise<Results> {
  const query = typed.slice(0, LONGEST_QUERY);
  const [known, prose] = await Promise.all([
    downloadJson<KnownMessage[]>(releaseUrl('pagefind/messages.json'), (all) =>
      all.every(({ text, page }) => text && page),
    ),
    searchProse(query),
  ]);

  find ??= messageFinder(known);
  const messages = find(query).slice(0, MOST_MESSAGES);
  const partial = messages.length === 0 && !prose.whole;
  const others = await withoutLessons(prose.whole || partial ? prose.pages : [], messages);
  const pages = [
    ...messages.map((message) => async () => hitOf(message)),
    ...others.map(({ fetchPage }) => fetchPage),
  ];
  return { pages, partial };
}

/** One unknown word, such as the reader's own class name, must not hide the rest. */
async function searchProse(query: string): Promise<{ pages: FoundPage[]; whole: boolean }> {
  const text = withoutFrames(query).trim();
  const all = [...new Set(text.match(/[\p{L}\d]+/gu))];
  const words = all.filter((word) => word.length >= SHORTEST_WORD).slice(0, MOST_WORDS);
  const indexed = await Promise.all(words.map(isIndexed));
  const known = words.filter((_, at) => indexed[at]);

  if (all.length > 0 && all.length <= MOST_WORDS && known.length === words.length) {
    const pages = await searchPages(text);
    if (pages.length > 0) return { pages, whole: true };
  }
  const withAllKnown = known.length > 0 ? await searchPages(known.join(' ')) : [];
  const pages = withAllKnown.length > 0 ? withAllKnown : await searchEachWord(known);
  return { pages, whole: false };
}

/** Pagefind shortens an unknown word until it finds something, so see what it really matched. */
async function isIndexed(word: string): Promise<boolean> {
  if ((await searchPages(`"${word}"`)).length > 0) return true;
  const [best] = await searchPages(word);
  return (await best?.fetchPage())?.excerpt.toLowerCase().includes(word.toLowerCase()) ?? false;
}

/** Pages that have any of the words. A rare word counts for more. */
async function searchEachWord(words: string[]): Promise<FoundPage[]> {
  const lists = await Promise.all(words.map(searchPages));
  const totals = new Map<string, { page: FoundPage; score: number }>();
  // The rarest word comes first, so that a page's excerpt shows the most telling one.
  for (const list of lists.toSorted((a, b) => a.length - b.length)) {
    for (const page of list) {
      const total = totals.get(page.id) ?? { page, score: 0 };
      total.score += 1 / Math.sqrt(list.length);
      totals.set(page.id, total);
    }
  }
  return [...totals.values()].sort((a, b) => b.score - a.score).map(({ page }) => page);
}

async function withoutLessons(pages: FoundPage[], messages: KnownMessage[]): Promise<FoundPage[]> {
  if (messages.length === 0) return pages;
  const urls = await Promise.all(pages.map(async ({ fetchPage }) => (await fetchPage()).url));
  return pages.filter((_, at) => !messages.some(({ page }) => page === urls[at]));
}

function hitOf({ page, anchor, title, text }: KnownMessage): PageHit {
  return { url: page + anchor, title, excerpt: '', sections: [], message: text };
}
