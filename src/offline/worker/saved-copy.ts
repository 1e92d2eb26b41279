// One cache holds every release's files, each under its content's name, so an update fetches only
// what has changed.
import { fetchWhole, wrongAnswer } from '../fetch-whole.ts';
import { copyName, type Progress, type SavedFile } from '../protocol.ts';
import { scope } from './scope.ts';

/** Filled in by the build. */
declare const __SAVED_FILES__: SavedFile[];

const FILES = __SAVED_FILES__;
const DOWNLOADS_AT_ONCE = 6;
const cacheName = copyName();
/** Lists the keys of the last two releases to be put in use, newest first. */
const RELEASES_KEY = './releases-in-use';

let discarded = false;

/** Readers' saved copies have these keys, so their form must stay. */
function keyOf({ url, revision }: SavedFile): string {
  const key = new URL(url, location.href);
  if (revision) key.searchParams.set('__WB_REVISION__', revision);
  return key.href;
}

const keys = new Map(FILES.map((file) => [new URL(file.url, location.href).href, keyOf(file)]));

/** Fetches what the cache lacks. After a failure, only the files under way are finished. */
export async function download(): Promise<void> {
  const cache = await caches.open(cacheName);
  const waiting = [...FILES];
  const failures: unknown[] = [];
  async function lane(): Promise<void> {
    for (let file; failures.length === 0 && (file = waiting.shift());) {
      await save(file, cache).catch((error) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, lane));
  if (failures.length > 0) throw failures[0];
}

async function save(file: SavedFile, cache: Cache): Promise<void> {
  if (await cache.match(keyOf(file), { ignoreVary: true })) return;
  // Past the browser's cache, which may have kept a wrong answer.
  const { body, headers } = await fetchWhole(file.url, { cache: 'reload' });
  if (!(await isWhole(file, body))) throw await wrongAnswer(body);
  await cache.put(keyOf(file), new Response(body, { headers }));
}

async function isWhole({ integrity, revision }: SavedFile, body: Blob): Promise<boolean> {
  if (!integrity) return new RegExp(`${revision}.*</html>`, 's').test(await body.text());
  const digest = await crypto.subtle.digest('SHA-256', await body.arrayBuffer());
  return integrity === `sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}`;
}

export async function savedResponse(path: string): Promise<Response | undefined> {
  const url = location.origin + path.replace(/\/index\.html$/, '/');
  // A file that is not this release's may be the one before's, for a page that is still open.
  return caches.match(keys.get(url) ?? url, { cacheName, ignoreVary: true }).catch(() => undefined);
}

export async function progress(): Promise<Progress> {
  // Opening a cache that has just been deleted would make it anew.
  const requests =
    (await caches.has(cacheName)) && !discarded ? await (await caches.open(cacheName)).keys() : [];
  const stored = new Set(requests.map(({ url }) => url));
  return { saved: [...keys.values()].filter((key) => stored.has(key)).length, total: keys.size };
}

/** Keeps the release before this one, for the pages that are open. */
export async function removeOldReleases(): Promise<void> {
  const [previous = []] = await releasesInUse();
  const releases = [[...keys.values()], previous];
  await (await caches.open(cacheName)).put(RELEASES_KEY, Response.json(releases));
  // A later release may be downloading already.
  if (!scope.registration.installing) await keepOnly(releases.flat());
}

/** Gives back the room that an unfinished download took. */
export async function discardDownload(): Promise<void> {
  discarded = true;
  const inUse = (await releasesInUse()).flat();
  await (inUse.length > 0 ? keepOnly(inUse) : caches.delete(cacheName));
}

async function releasesInUse(): Promise<string[][]> {
  return (await caches.match(RELEASES_KEY, { cacheName }))?.json() ?? [];
}

async function keepOnly(wanted: string[]): Promise<void> {
  const kept = new Set([...wanted, new URL(RELEASES_KEY, location.href).href]);
  const cache = await caches.open(cacheName);
  const spare = (await cache.keys()).filter(({ url }) => !kept.has(url));
  await Promise.all(spare.map((request) => cache.delete(request)));
}
