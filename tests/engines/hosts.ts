import { afterAll, beforeAll } from 'vitest';
import { serveSite } from '../support/built-site.ts';
import { SITE } from './fixture.ts';

/** Serves a site for the length of a suite. Gives `page` and `site`, once its tests run. */
export function useSite(engine, { dir = SITE, ...options } = {}) {
  const given = {};
  beforeAll(async () => {
    Object.assign(given, { page: engine.page, site: await serveSite(dir, options) });
  });
  afterAll(() => given.site?.close());
  return given;
}

/** Keeps a browser open for the length of a suite. */
export function useEngine(launch) {
  const engine = {};
  beforeAll(async () => void (engine.page = await launch()));
  afterAll(() => engine.page?.close());
  return engine;
}
