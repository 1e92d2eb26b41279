import { readCatalog } from '../support/built-site.ts';
import { FIXTURE_COURSE, fixtureSite } from '../support/fixture-builds.ts';

/** The built fixture course, which is what the engine suite serves unless it says otherwise. */
export const SITE = await fixtureSite();
export const LESSONS = readCatalog(SITE, FIXTURE_COURSE);

export const DEMO = { lesson: '/objects/early-reads/', id: 'price-feed' };
export const THREADS = {
  url: '/servers/two-threads/#lost-vote',
  path: '/servers/two-threads/lost-vote',
};
