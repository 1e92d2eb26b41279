import { expect, test } from './fixtures.ts';

test.use({ plainEditor: true });

test('Stop ends every thread', async ({ openPlayground, page }) => {
  const sandbox = await openPlayground({
    'main.ts': `import { spawn } from 'lab/threads';
      import { sleep } from './sleep.ts';
      await Promise.all([spawn(sleep), spawn(sleep)]);`,
    'sleep.ts': `import { sharedInts } from 'lab/threads';
      export function sleep() {
        console.log('asleep');
        Atomics.wait(sharedInts(1), 0, 0);
      }`,
  });
  const runners = () => page.workers().filter((worker) => worker.url().startsWith('blob:null'));
  await sandbox.button('Run').click();
  await expect(sandbox.lines).toHaveText(['asleep', 'asleep']);
  expect(runners().length).toBeGreaterThanOrEqual(3);

  await sandbox.button('Stop').click();
  await expect.poll(runners).toEqual([]);
});

test('without shared memory or a service worker, threads say why and the recording stays', async ({
  openSample,
  page,
}) => {
  const url = '/objects/early-reads/#price-feed';
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await page.route(`**${url.split('#')[0]}`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ body: await response.body(), contentType: 'text/html' });
  });
  const sandbox = await openSample(url);
  const recording = sandbox.panel.locator('.lab-recorded');
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);

  await sandbox.run();
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
  await expect(recording).toBeHidden();

  await sandbox.write("import 'lab/threads';");
  await sandbox.run();
  await expect(sandbox.notices).toContainText(/need shared memory.*Cross-Origin-Opener-Policy/);
  await expect(recording).toBeVisible();
  await expect(sandbox.root).not.toHaveAttribute('data-verdict');
});
