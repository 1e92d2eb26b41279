// One cache holds every release's files, each under its content's name, so an update fetches only
// what has changed.
import { PrecacheController } from 'workbox-precaching';
import { copyName, type Progress, type SavedFile } from '../protocol.ts';
import { scope } from './scope.ts';

/** Filled in by the build. */
declare const __SAVED_FILES__: SavedFile[];

const FILES = __SAVED_FILES__;
const DOWNLOADS_AT_ONCE = 6;
const LAST_CHANCE_MS = 10_000;
const cacheName = copyName(import.meta.env.SITE_KEY);
/** Lists the keys of the last two releases to be put in use, newest first. */
const RELEASES_KEY = './releases-in-use';

let discarded = false;

const stamps = new Map(
  FILES.filter(({ integrity }) => !integrity).map(({ url, revision }) => [
    new URL(url, location.href).href,
    String(revision),
  ]),
);

/** The browser checks other files against their `integrity`. */
async function checkStamp({
  request,
  response,
}: {
  request: Request;
  response: Response;
}): Promise<Response> {
  const stamp = stamps.get(request.url);
  if (!stamp || (await response.clone().text()).includes(stamp)) return response;
  throw new Error(`${request.url} is not from this release.`);
}

function controllerFor(files: SavedFile[]): PrecacheController {
  const controller = new PrecacheController({
    cacheName,
    plugins: [{ fetchDidSucceed: checkStamp }],
  });
  controller.addToCacheList(files);
  return controller;
}

const keys = controllerFor(FILES).getURLsToCacheKeys();

/** Fetches what the cache lacks. A Workbox controller takes one file at a time, so there are several. */
export async function download(): Promise<void> {
  const lanes = Array.from({ length: DOWNLOADS_AT_ONCE }, (_, lane) =>
    controllerFor(FILES.filter((_file, index) => index % DOWNLOADS_AT_ONCE === lane)),
  );
  // Workbox goes by an event's type, and would let the browser end the install at the first failure.
  const patient = Object.assign(new Event('install'), { waitUntil: () => {} }) as never;
  const installs = lanes.map((lane) => lane.install(patient));
  try {
    await Promise.all(installs);
  } catch (error) {
    // The other lanes get time to finish, but one on a dead connection may never end.
    const timeUp = new Promise((resolve) => setTimeout(resolve, LAST_CHANCE_MS));
    await Promise.race([Promise.allSettled(installs), timeUp]);
    throw error;
  }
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
