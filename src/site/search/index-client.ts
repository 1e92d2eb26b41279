import { releaseUrl } from '../../reader/release.ts';

/** A page that matches, or one of its sections. */
export interface Hit {
  url: string;
  title: string;
  /** HTML: escaped text, with each match in `<mark>`. */
  excerpt: string;
}

export interface PageHit extends Hit {
  sections: Hit[];
  /** Plain text: the printed message that the query resembles. */
  message?: string;
}

export interface FoundPage {
  id: string;
  fetchPage(): Promise<PageHit>;
}

/** The part of Pagefind's API that is used here. */
interface Pagefind {
  options(options: object): Promise<void>;
  search(query: string): Promise<{ results: { id: string; data(): Promise<PagefindPage> }[] }>;
}

interface PagefindPage {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: (Hit & { locations: number[] })[];
}

const SECTIONS_SHOWN = 2;
/** Starlight's values, which favour a whole word and do not punish a long page. */
const RANKING = { pageLength: 0.1, termFrequency: 0.1, termSaturation: 2, termSimilarity: 9 };

let loading: Promise<Pagefind> | undefined;

async function load(): Promise<Pagefind> {
  const base = import.meta.env.BASE_URL;
  // Starlight writes this beside the index, after the bundler has finished.
  const pagefind: Pagefind = await import(/* @vite-ignore */ releaseUrl('pagefind/pagefind.js'));
  await pagefind.options({
    baseUrl: base,
    basePath: releaseUrl('pagefind/'),
    ranking: RANKING,
    excerptLength: 20,
  });
  return pagefind;
}

/** The pages that have every word, best first. */
export async function searchPages(query: string): Promise<FoundPage[]> {
  loading ??= load();
  loading.catch(() => (loading = undefined));
  const { results } = await (await loading).search(query);
  return results.map((result) => ({
    id: result.id,
    async fetchPage() {
      const { url, meta, excerpt, sub_results } = await result.data();
      const sections = sub_results
        .filter((section) => section.url !== url)
        .toSorted((a, b) => b.locations.length - a.locations.length)
        .slice(0, SECTIONS_SHOWN);
      return { url, title: meta.title, excerpt, sections };
    },
  }));
}
