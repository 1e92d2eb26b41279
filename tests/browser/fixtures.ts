import { resolve, sep } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { playgroundUrl, serveSite } from '../support/built-site.ts';
import { fixtureSite } from '../support/fixture-builds.ts';
import { Sandbox } from '../support/playwright-sandbox.ts';

export { expect, Sandbox };

const COURSE_TESTS = resolve('tests/course') + sep;

export const test = base.extend({
  /** Gives the server of a built site, which it starts on first use. */
  serve: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from this pattern.
    async ({}, use) => {
      const sites = new Map();
      await use(async (dir) => {
        if (!sites.has(dir)) sites.set(dir, { ...(await serveSite(dir)), dir });
        return sites.get(dir);
      });
      for (const site of sites.values()) site.close();
    },
    { scope: 'worker' },
  ],
  /** A spec in `tests/course/` gets the real course, and any other gets the fixture course. */
  site: [
    async ({ serve }, use, { file }) =>
      use(await serve(file.startsWith(COURSE_TESTS) ? 'dist' : await fixtureSite())),
    // The first test to ask waits for a build.
    { timeout: 600_000 },
  ],
  baseURL: ({ site }, use) => use(site.origin),
  permissions: [['clipboard-read', 'clipboard-write'], { option: true }],

  /** Keeps the plain editor, which spares a test that is not about Monaco from loading it. */
  plainEditor: [false, { option: true }],
  page: async ({ page, plainEditor }, use) => {
    if (plainEditor) {
      // Not `page.route`, which sends every request through this process and turns the cache off.
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('Network.enable');
      await devtools.send('Network.setBlockedURLs', { urls: ['*/_astro/monaco-editor*'] });
    }
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors, 'errors thrown by the page itself').toEqual([]);
  },

  /** Opens `/chapter/lesson/#id`. */
  openSample: ({ page }, use) =>
    use(async (url) => {
      await page.goto(url);
      return new Sandbox(page, url.split('#')[1]);
    }),

  /** Opens files, or the text of `main.ts`, in the playground. */
  openPlayground: ({ page }, use) =>
    use(async (files) => {
      await page.goto('about:blank');
      await page.goto(files === undefined ? '/playground/' : playgroundUrl(files));
      const sandbox = new Sandbox(page, 'playground');
      await expect(sandbox.panel).toHaveAttribute('data-editing');
      return sandbox;
    }),
});
