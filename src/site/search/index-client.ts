import { importScript } from '../../reader/download-script.ts';
import { download, downloadJson } from '../../reader/download.ts';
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
  /** Added by `src/authoring/build/lazy-scripts.ts`. */
  fetchWith(fetch: (url: string) => Promise<Response>): void;
  options(options: object): Promise<void>;
  search(query: string): Promise<{ results: { id: string; data(): Promise<PagefindPage> }[] }>;
}

interface Entry {
  languages: Record<string, { hash: string; wasm: string | null }>;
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

const FOLDER = releaseUrl('pagefind/');

let ready: Pagefind | undefined;
let lastFailure: unknown;

function fetchEntry(): Promise<Entry> {
  return downloadJson<Entry>(
    `${FOLDER}pagefind-entry.json`,
    ({ languages }) => Object.values(languages)[0]?.hash,
  );
}

/** Each part is gzipped, which also proves it whole, unless a host has unpacked it already. */
function fetchPart(url: string): Promise<Blob> {
  return download(url, async (body) => {
    if ((await body.slice(0, 12).text()) === 'pagefind_dcd') return body;
    const unpacked = body.stream().pipeThrough(new DecompressionStream('gzip'));
    return new Response(unpacked).blob().catch(() => undefined);
  });
}

async function fetchForPagefind(url: string): Promise<Response> {
  try {
    if (url.includes('pagefind-entry.json')) return Response.json(await fetchEntry());
    return new Response(await fetchPart(url));
  } catch (error) {
    throw (lastFailure = error);
  }
}

async function load(): Promise<Pagefind> {
  const [pagefind] = await Promise.all([
    // Starlight writes this beside the index, after the bundler has finished.
    importScript<Pagefind>(`${FOLDER}pagefind.js`),
    // Pagefind starts only once, so all that it needs for that comes first.
    fetchEntry().then(({ languages }) => {
      const names = Object.values(languages).flatMap(({ hash, wasm }) => [
        `pagefind.${hash}.pf_meta`,
        `wasm.${wasm ?? 'unknown'}.pagefind`,
      ]);
      return Promise.all(names.map((name) => fetchPart(FOLDER + name)));
    }),
  ]);
  if (ready) return ready;
  pagefind.fetchWith(fetchForPagefind);
  void pagefind.options({
    baseUrl: import.meta.env.BASE_URL,
    basePath: FOLDER,
    ranking: RANKING,
    excerptLength: 20,
    // Its worker would fetch for itself.
    noWorker: true,
  });
  return (ready = pagefind);
}

/** The pages that have every word, best first. */
export async function searchPages(query: string): Promise<FoundPage[]> {
  const pagefind = ready ?? (await load());
  const failureBefore = lastFailure;
  const { results } = await pagefind.search(query);
  // Pagefind goes on without a part of the index that did not come, and would find nothing.
  if (lastFailure !== failureBefore) throw lastFailure;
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
