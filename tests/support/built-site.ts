import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { createSiteServer } from '../../src/cli/site-server.ts';

/** The lessons of the built site, so that a new lesson is tested without being named. */
export function readCatalog() {
  return JSON.parse(readFileSync('dist/catalog.json', 'utf8')).lessons;
}

/** Serves `dist/` on a free loopback port. */
export async function serveSite(dir = 'dist') {
  const server = createSiteServer(resolve(dir)).listen(0, '127.0.0.1');
  await once(server, 'listening');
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
