import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { createSiteServer } from '../../src/cli/site-server.ts';

/** The lessons of a built site, each with its folder, so that none has to be named. */
export function readCatalog(siteDir = 'dist', contentDir = 'content') {
  const file = join(siteDir, 'catalog.json');
  const { lessons } = JSON.parse(readFileSync(file, 'utf8'));
  // Tests are made from this list, so an empty one would pass them all.
  if (lessons.length === 0) throw new Error(`${file} lists no lessons.`);
  return lessons.map((lesson) => ({
    ...lesson,
    dir: resolve(contentDir, lesson.chapter, lesson.slug),
  }));
}

/**
 * Serves a built site on a free loopback port. `bare` leaves out the site's own headers, as a host such
 * as GitHub Pages does, and `headers` adds a host's own.
 */
export function serveSite(dir = 'dist', { bare = false, headers = {} } = {}) {
  const server = createSiteServer(resolve(dir)).prependListener('request', (_request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (bare) response.setHeaders = () => response;
  });
  return listen(server);
}

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Written from the published format rather than with the site's own encoder. */
export function playgroundUrl(files) {
  const json = JSON.stringify({ files: typeof files === 'string' ? { 'main.ts': files } : files });
  return `/playground/#v1=${deflateRawSync(json).toString('base64url')}`;
}
