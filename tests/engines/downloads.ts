import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { FAULTS, faultyHost } from '../support/faulty-host.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { eventually } from './eventually.ts';
import { DEMO, SITE } from './fixture.ts';

/** Each engine has its own memory of failed scripts, and its own HTTP cache. */
export function testDownloads(engine) {
  describe.each(['a dropped connection', 'a sign-in page', 'half a file'])(
    'a retry after %s',
    (name) => {
      const { answer, says } = FAULTS[name];
      let host, sandbox;
      // An origin for each, so that nothing is cached or saved from before.
      beforeEach(async () => {
        host = await faultyHost(SITE);
        sandbox = await SandboxDriver.open(engine.page, `${host.origin}${DEMO.lesson}#${DEMO.id}`);
      });
      afterEach(() => host.close());

      test('loads a script whose own import had failed', async () => {
        host.fail(/\/_astro\/result\.[^/]+\.js$/, answer);
        await sandbox.press('More');
        await eventually(async () => (await sandbox.sees()).status).toMatch(says);
        host.recover();
        await sandbox.press('Try again');
        await sandbox.press('Compare with the fix');
        expect((await sandbox.sees()).status).not.toMatch(/downloaded/);
      });

      test('starts the compiler, and runs the edit', async () => {
        host.fail(/compiler\.worker|monaco-editor/, answer);
        await sandbox.press('Edit');
        await engine.page.type('console.log(6 * 7);');
        expect((await sandbox.run()).status).toMatch(says);
        host.recover();
        expect((await sandbox.run()).lines[0]).toBe('42');
        await eventually(() => sandbox.sees()).toMatchObject({ monaco: true });
      });

      test('counts for a download that fails only after it', async () => {
        let failNow;
        host.fail(/monaco-editor/, (...request) => (failNow = () => answer(...request)));
        await sandbox.press('Edit');
        await eventually(async () => failNow).toBeDefined();
        host.recover();
        await sandbox.run();
        failNow();
        await eventually(() => sandbox.sees()).toMatchObject({ monaco: true });
      });
    },
  );
}
