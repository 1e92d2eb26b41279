import { describe, expect, test } from 'vitest';
import { launchWebKit } from '../support/webkit.ts';
import { THREADS } from './fixture.ts';
import { useEngine, useSite } from './hosts.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { expectNoSharedMemory } from './samples.ts';
import { testEngine } from './suite.ts';

// Under its driver, a cache is emptied when the service worker that filled it ends.
describe('WebKit', () =>
  testEngine(launchWebKit, { sweep: true, threadsInEmbeds: false, keepsCaches: false }));

describe('WebKit without shared memory, which is WebKitGTK’s default', () => {
  const given = useSite(useEngine(() => launchWebKit({ sharedMemory: false })));
  test('any other host is sent to the proxy that hangs up', async () => {
    let connections = 0;
    given.page.deadEnd.on('connection', () => connections++);
    await given.page.goto(given.site.origin);
    expect(connections).toBe(0);
    await given.page.evaluate(() => fetch('http://elsewhere.invalid/').catch(() => {}));
    expect(connections).toBeGreaterThan(0);
  });

  test('threads say that the browser lacks it, though the page is isolated', async () => {
    const sandbox = await SandboxDriver.open(given.page, given.site.origin + THREADS.url);
    expectNoSharedMemory(await sandbox.run(), /This browser does not offer it/);
  });
});
