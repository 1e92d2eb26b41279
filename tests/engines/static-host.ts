import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { catalogOf, createSiteServer } from '../../src/cli/site-server.ts';
import { listen } from '../support/built-site.ts';
import { SITE } from './fixture.ts';

/**
 * A host like GitHub Pages, for the length of a suite: it sends none of the site's headers, and a
 * deploy replaces every file. `site.intercept(path, response)` may answer a request in its place.
 */
export function useStaticHost(engine, firstDeploy = SITE) {
  const given = {};
  const sites = new Map();
  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    if (given.site.down) return void request.socket.destroy();
    if (given.site.intercept?.(path, response)) return;
    given.site.served.push(path);
    // Whatever works with the host gone is then the offline copy's doing.
    response.setHeader('Cache-Control', 'no-store').setHeaders = () => response;
    const base = [...sites.keys()].sort().findLast((each) => path.startsWith(each));
    sites.get(base).emit('request', request, response);
  });
  const deploy = (dir) => sites.set(catalogOf(dir).base, createSiteServer(resolve(dir)));

  beforeAll(async () => {
    deploy(firstDeploy);
    Object.assign(given, {
      page: withFreshTabs(engine.page),
      site: { ...(await listen(server)), deploy, served: [] },
    });
  });
  afterAll(async () => {
    await engine.page.freshTab?.();
    given.site?.close();
  });
  return given;
}

function withFreshTabs(page) {
  if (!page.freshTab) return page;
  const goto = async (url) => url !== 'about:blank' && page.freshTab().then(() => page.goto(url));
  return { ...page, goto };
}
