import { test as base, expect } from '@playwright/test';
import { playgroundUrl, serveSite } from '../support/built-site.ts';
import { Sandbox } from '../support/playwright-sandbox.ts';

export { expect, Sandbox };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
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
