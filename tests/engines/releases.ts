import { beforeAll, describe, expect, test } from 'vitest';
import { NEXT_RELEASE_PRINTS, nextRelease, SECOND_SAMPLE } from '../support/fixture-builds.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { eventually } from './eventually.ts';
import { DEMO, SITE } from './fixture.ts';
import { useStaticHost } from './static-host.ts';

const UPDATED = /^The site was updated[^\n]*\n+Reload$/;

/** A tab that stays open while the site is deployed again. */
export function testReleases(engine) {
  describe('a new release', () => {
    const given = useStaticHost(engine);
    let next;
    beforeAll(async () => void (next = await nextRelease()));

    async function openOld(id = DEMO.id) {
      given.site.deploy(SITE);
      return SandboxDriver.open(given.page, `${given.site.origin}${DEMO.lesson}#${id}`);
    }

    test('all that a page fetches is named by its content', async () => {
      const sandbox = await openOld();
      await sandbox.run();
      await sandbox.press('C#');
      await eventually(() => given.site.served.join()).toContain('/twins/');
      const others = given.site.served.filter(
        (path) => !/^\/_astro\b.*[./-][\w-]{8}[./]/.test(path),
      );
      expect(others.filter((path) => !/favicon|manifest|icon-/.test(path))).toEqual([DEMO.lesson]);
    });

    test('is not blamed for a lost connection', async () => {
      const sandbox = await openOld(SECOND_SAMPLE);
      given.site.down = true;
      const { status } = await sandbox.run();
      given.site.down = false;
      expect(status).toMatch(/Check your connection/);
    });

    test('never runs under the old source', async () => {
      const sandbox = await openOld(SECOND_SAMPLE);
      given.site.deploy(next);
      expect(await sandbox.run()).toMatchObject({
        status: expect.stringMatching(UPDATED),
        lines: [],
        verdict: null,
      });
      await sandbox.reloadedBy(() => sandbox.press('Reload'));
      expect((await sandbox.run()).lines).toContain(NEXT_RELEASE_PRINTS);
    });

    test('is named when a script that loads on demand is gone', async () => {
      const sandbox = await openOld();
      given.site.deploy(next);
      await sandbox.press('More');
      await eventually(async () => (await sandbox.sees()).status).toMatch(UPDATED);
    });

    test('is named once when the compiler is gone, and Reload keeps the edits', async () => {
      const sandbox = await openOld();
      await sandbox.run();
      given.site.deploy(next);
      await sandbox.press('Edit');
      await eventually(async () => (await sandbox.sees()).status).toMatch(UPDATED);
      await given.page.type('console.log(6 * 7);');
      expect(await sandbox.run()).toMatchObject({
        state: 'failed',
        status: expect.stringMatching(UPDATED),
      });
      await sandbox.reloadedBy(() => sandbox.press('Reload'));
      expect((await sandbox.run()).lines[0]).toBe('42');
    });
  });
}
