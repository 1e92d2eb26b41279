import { createServer, type Server } from 'node:http';
import compression from '@polka/compression';
import sirv from 'sirv';
import { ISOLATION_HEADERS } from '../runtime/isolation-headers.ts';

/** Serves a built site with compression and the headers that shared memory needs. */
export function createSiteServer(siteDir: string): Server {
  const compress = compression({ threshold: 512 });
  const serve = sirv(siteDir, {
    etag: true,
    setHeaders(response, path) {
      // Astro names these files by their content.
      const cache = path.startsWith('/_astro/')
        ? 'public, max-age=31536000, immutable'
        : 'no-cache';
      response.setHeader('Cache-Control', cache);
    },
  });
  return createServer((request, response) => {
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) response.setHeader(name, value);
    compress(request, response, () => serve(request, response));
  });
}
