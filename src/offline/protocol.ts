// What the build, the pages and the service workers agree on.

/** A site has one service worker at a time, from the site's root. This one only adds headers. */
export const ISOLATING_WORKER = 'isolating-worker.js';
/** This one also keeps the offline copy, which it downloads as it installs. */
export const OFFLINE_WORKER = 'offline-worker.js';

/** A file of the offline copy. A page has no `integrity`: its `revision` is the stamp that it must bear. */
export interface SavedFile {
  url: string;
  revision: string | null;
  integrity?: string;
}

/** The offline worker's answer to any message. */
export interface Progress {
  saved: number;
  total: number;
}

/**
 * Names the cache, since two sites may share an origin. A failed install gives a page no reason, so the
 * worker says on a channel of this name that the disk is full, and with `:download` added, why a
 * download failed.
 */
export function copyName(): string {
  return `lifecycle-lab:${import.meta.env.SITE_KEY}:offline`;
}
