import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { eventually } from './eventually.ts';
import { SITE, THREADS } from './fixture.ts';
import { expectNoSharedMemory } from './samples.ts';
import { useStaticHost } from './static-host.ts';

const loadsOf = ({ site }, url) => site.served.filter((path) => path === url.split('#')[0]).length;
const topOf = (id) => Math.round(document.getElementById(id).getBoundingClientRect().top);

function noteLastSight(id) {
  const sandbox = document.getElementById(id);
  addEventListener('beforeunload', () => {
    const said = sandbox.querySelector('[role=status]').textContent;
    sessionStorage.lastSight = JSON.stringify({ top: sandbox.getBoundingClientRect().top, said });
  });
}

/** Threads on a host that sends no headers. */
export function testIsolation(engine) {
  const { url } = THREADS;

  describe('threads, through the service worker', () => {
    const given = useStaticHost(engine);
    test('take one announced reload, which keeps the tab, the place and the edits', async () => {
      const { page, site } = given;
      const sandbox = await SandboxDriver.open(page, site.origin + url);
      await sandbox.press('Fix');
      await sandbox.edit('console.log(6 * 7);');
      expect(site.served.join()).not.toContain('-worker.js');

      await page.evaluate(noteLastSight, sandbox.id);
      await sandbox.reloadedBy(() => sandbox.press('Run'));
      const { top, said } = await page.evaluate(() => JSON.parse(sessionStorage.lastSight));
      expect(said).toContain('will reload once');
      await eventually(() => sandbox.sees()).toMatchObject({ state: 'done', verdict: 'pass' });
      const { lines, status } = await sandbox.sees();
      expect([lines[0], status]).toEqual(['42', expect.stringContaining('reloaded once')]);
      expect(Math.abs((await page.evaluate(topOf, sandbox.id)) - top)).toBeLessThan(100);
      expect(loadsOf(given, url)).toBe(2);

      const later = await SandboxDriver.open(page, site.origin + url);
      expect(await later.run()).toMatchObject({ state: 'done', verdict: 'fail' });
      expect(loadsOf(given, url)).toBe(3);
    });

    test('leave the origin’s other pages alone', async () => {
      given.site.intercept = (path, response) =>
        path === '/blog/' && response.setHeader('Content-Type', 'text/html').end('<p>A blog');
      await given.page.goto(`${given.site.origin}/blog/`);
      const state = () => [Boolean(navigator.serviceWorker.controller), crossOriginIsolated];
      expect(await given.page.evaluate(state)).toEqual([true, false]);
    });
  });

  describe('a reload that does not isolate the page', () => {
    const given = useStaticHost(engine);
    test('is not repeated', async () => {
      const useless = readFileSync(`${SITE}/isolating-worker.js`, 'utf8').replace(
        'require-corp',
        'unsafe-none',
      );
      given.site.intercept = (path, response) =>
        path === '/isolating-worker.js' &&
        response.setHeader('Content-Type', 'text/javascript').end(useless);
      const sandbox = await SandboxDriver.open(given.page, given.site.origin + url);
      await sandbox.reloadedBy(() => sandbox.press('Run'));
      await eventually(() => sandbox.sees()).toMatchObject({ state: 'failed' });
      expectNoSharedMemory(await sandbox.run(), /Cross-Origin-Opener-Policy/);
      expect(loadsOf(given, url)).toBe(2);
    });
  });
}
