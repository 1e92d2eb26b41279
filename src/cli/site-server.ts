import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import compression from '@polka/compression';
import sirv from 'sirv';
import { siteHeadersFor } from '../offline/site-headers.ts';

/** A built site's name, and the `BASE_PATH` that it was built with. */
export function catalogOf(siteDir: string): { name: string; base: string } {
  return JSON.parse(readFileSync(join(siteDir, 'catalog.json'), 'utf8'));
}

/** Serves a built site, and nothing else, with compression and the site's headers. */
export function createSiteServer(siteDir: string): Server {
  const { base } = catalogOf(siteDir);
  const notFoundPage = readFileSync(join(siteDir, '404.html'));
  // For browsers that do not ask for Brotli, as over plain HTTP.
  const compress = compression({ threshold: 512 });
  // `dev` looks each file up when it is asked for, so a rebuild does not crash a running server.
  const serveFile = sirv(siteDir, { etag: true, dev: true, brotli: true });

  function respond(request: IncomingMessage, response: ServerResponse): void {
    const [, path = '', query = ''] = /^([^?]*)(.*)$/.exec(request.url ?? '') ?? [];
    const notFound = (): void => {
      response.writeHead(404, {
        'Content-Type': 'text/html;charset=utf-8',
        'Cache-Control': 'no-cache',
      });
      response.end(notFoundPage);
    };
    const redirect = (to: string): void =>
      void response.writeHead(302, { Location: to + query }).end();

    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    if (path === '/' && base !== '/') return redirect(base);
    if (/^(\/[\w-]+)+$/.test(path)) return redirect(`${path}/`);
    if (!path.startsWith(base)) return notFound();

    const inSite = path.slice(base.length);
    response.setHeaders(siteHeadersFor(inSite));
    // Ranges do not mix with compression, and the site has no media to seek in.
    delete request.headers.range;
    request.url = `/${inSite}`;
    serveFile(request, response, notFound);
  }

  return createServer((request, response) =>
    compress(request, response, () => respond(request, response)),
  );
}
