import { createServer } from 'node:http';
import { StandIn } from '../contract/stand-in.ts';
import { listen, playgroundUrl } from '../support/built-site.ts';
import { expect, Sandbox, test as base } from './fixtures.ts';

const test = base.extend({
  service: async ({ page }, use) => {
    const service = await StandIn.behind(page);
    await use(service);
    service.close();
  },
});

const lesson = '/objects/early-reads/';

test.describe('with the plain editor', () => {
  test.use({ plainEditor: true });

  test('nothing is asked of it until it is chosen and Run is pressed', async ({
    openSample,
    page,
    baseURL,
  }) => {
    const foreign = [];
    await page.route(
      (url) => url.protocol.startsWith('http') && url.origin !== baseURL,
      (route) => foreign.push(route.request().url()) && route.abort(),
    );
    const sandbox = await openSample(`${lesson}#price-feed`);
    await sandbox.run();
    await expect(sandbox.root.getByLabel('Runtime')).toHaveCount(0);
    await sandbox.button('More').click();
    await sandbox.root
      .getByLabel('Runtime')
      .selectOption({ label: 'WebContainer (loads from StackBlitz)' });
    await expect(page).toHaveURL(/\?runtime=webcontainer#price-feed$/);
    await page.reload();
    await expect(sandbox.root.getByLabel('Runtime')).toHaveValue('webcontainer');
    await expect(sandbox.root.getByLabel('Runtime')).toBeVisible();
    expect(foreign).toEqual([]);

    await sandbox.button('Run').click();
    await expect(sandbox.notices).toContainText('Starting WebContainer');
    await expect
      .poll(() => foreign)
      .toEqual([expect.stringMatching(/^https:\/\/stackblitz\.com\/headless/)]);
  });

  test('in an embed, which is isolated though its frames are not, it says so', async ({
    page,
    baseURL,
  }) => {
    const src = `${baseURL}/embed${lesson}price-feed/?runtime=webcontainer`;
    const course = await listen(
      createServer((_request, response) =>
        response
          .setHeader('Content-Type', 'text/html')
          .end(`<iframe src="${src}" width="900" height="700"></iframe>`),
      ),
    );
    try {
      await page.goto(course.origin.replace('127.0.0.1', 'localhost'));
      const sandbox = new Sandbox(page.frameLocator('iframe'), 'price-feed');
      await sandbox.run();
      expect(await sandbox.root.evaluate(() => crossOriginIsolated)).toBe(true);
      await expect(sandbox.notices).toContainText(/WebContainer is not available.*its own tab/);
      await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
    } finally {
      course.close();
    }
  });

  test('on a page that is not isolated, it says so', async ({ openSample, page }) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, 'crossOriginIsolated', { value: false }),
    );
    const sandbox = await openSample(`${lesson}?runtime=webcontainer#price-feed`);
    await sandbox.run();
    await expect(sandbox.notices).toContainText(/WebContainer is not available.*isolated/);
    await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
  });
});

test.describe('when the service fails', () => {
  test.use({ plainEditor: true });
  test.beforeEach(({ page }) => page.clock.install());

  const WHERE = "console.log(/^Node/.test(navigator.userAgent) ? 'Node' : 'built-in');";
  const WAITS = "console.log('waiting'); setInterval(() => {}, 1000);";
  const frames = (page) => page.locator('iframe[src*=stackblitz]');

  async function open(page, source) {
    await page.goto(playgroundUrl(source).replace('#', '?runtime=webcontainer#'));
    const sandbox = new Sandbox(page, 'playground');
    await expect(sandbox.panel).toHaveAttribute('data-editing');
    return sandbox;
  }

  /** Runs while the service gives no answer, and moves the clock past the wait. */
  async function expectFallback(page, sandbox, service, seconds) {
    const asked = service.requests.length;
    await sandbox.pressRun();
    await expect.poll(() => service.requests.length).toBe(asked + 1);
    await page.clock.fastForward(seconds * 1000);
    await expect(sandbox.notices).toContainText(
      new RegExp(`did not answer within ${seconds} seconds.*built-in runtime instead`),
    );
    await expect(sandbox.root).toHaveAttribute('data-state', 'done');
    await expect(sandbox.lines).toHaveText(['built-in']);
  }

  async function expectRunOnNode(page, sandbox) {
    await sandbox.write(WHERE);
    expect(await sandbox.run()).toEqual(['Node']);
    await expect(sandbox.notices).not.toContainText('WebContainer');
    await expect(frames(page)).toHaveCount(1);
  }

  for (const stage of ['greet', 'build']) {
    test(`a boot that is slow to ${stage} is used once it has come`, async ({ page, service }) => {
      const letThrough = service.hold(stage);
      const sandbox = await open(page, WHERE);
      await expectFallback(page, sandbox, service, 15);
      await expect.poll(() => service.containers).toHaveLength(1);
      await expect.poll(() => service.held).toEqual([stage]);
      // The second try never ends, so only the first can serve.
      service.hold(stage);
      await expectFallback(page, sandbox, service, 5);
      letThrough();
      await expect(frames(page)).toHaveCount(1);
      await expectRunOnNode(page, sandbox);
      expect(service.requests).toHaveLength(2);
      expect(service.containers[0].processes).toHaveLength(1);
    });
  }

  for (const [what, fail] of [
    ['cannot be reached', (service) => (service.reachable = false)],
    ['dies during its boot', (service) => service.hold('build')],
  ]) {
    test(`one that ${what} is used once it is back`, async ({ page, service }) => {
      fail(service);
      const sandbox = await open(page, WHERE);
      await expectFallback(page, sandbox, service, 15);
      Object.assign(service, { reachable: true, before: {} });
      service.close();
      await expectRunOnNode(page, sandbox);
    });
  }

  test('a boot that is refused gives its reason, and is tried again', async ({ page, service }) => {
    service.before.build = () => Promise.reject(new Error('Invalid API key'));
    const sandbox = await open(page, WHERE);
    expect(await sandbox.run()).toEqual(['built-in']);
    await expect(sandbox.notices).toContainText(/could not start \(.*Invalid API key\)/);
    service.before = {};
    await expectRunOnNode(page, sandbox);
  });

  const silence = async (page, service) => {
    service.latest.die();
    await page.clock.runFor(9000);
  };
  for (const [what, fail, cause] of [
    ['silence', silence, 'it gave no answer for 8 seconds'],
    [
      'silence just before the time limit',
      async (page, service) => {
        service.latest.die();
        await page.clock.fastForward(10_000);
        await page.clock.runFor(9000);
      },
      'it gave no answer for 8 seconds',
    ],
    [
      'an error event',
      (_page, service) => service.latest.reportError('out of memory'),
      'it reported an error: out of memory',
    ],
  ]) {
    test(`${what} in mid-run is not blamed on the program`, async ({ page, service }) => {
      const sandbox = await open(page, WAITS);
      await sandbox.pressRun();
      await expect(sandbox.lines).toHaveText(['waiting']);
      await fail(page, service);
      await expect(sandbox.notices).toContainText(`could not run the program (${cause})`);
      await expect(sandbox.root).not.toContainText(/time limit|Node ended/);
      await expectRunOnNode(page, sandbox);
    });
  }

  test('one that died between two runs is replaced without a word', async ({ page, service }) => {
    const sandbox = await open(page, WHERE);
    await expectRunOnNode(page, sandbox);
    service.latest.die();
    const asked = new Promise((resolve) => (service.before.rm = resolve));
    await sandbox.pressRun();
    await asked;
    await page.clock.runFor(8000);
    await expect.poll(() => service.containers[1]?.processes).toHaveLength(1);
    await expect(sandbox.root).toHaveAttribute('data-state', 'done');
    await expect(sandbox.lines).toHaveText(['Node']);
  });

  for (const [what, teardown] of [
    ['throws', () => Promise.reject(new Error('teardown failed'))],
    ['hangs', () => new Promise(() => {})],
  ]) {
    test(`a teardown that ${what} still ends the program`, async ({ page, service }) => {
      service.before.teardown = teardown;
      const sandbox = await open(page, WAITS);
      await sandbox.pressRun();
      await expect(sandbox.lines).toHaveText(['waiting']);
      const [{ exit }] = service.latest.processes;
      await sandbox.button('Stop').click();
      await exit;
      await expectRunOnNode(page, sandbox);
    });
  }
});

test('an example that needs Node offers the switch, and then runs', async ({
  openPlayground,
  page,
  service,
}) => {
  const sandbox = await openPlayground();
  await page.locator('[data-example=file-handle]').getByRole('link', { name: 'pitfall' }).click();
  await expect(sandbox.monaco).toContainText('writeFileSync');
  await sandbox.run();
  await expect(sandbox.notices).toContainText('imports node:fs,');
  await sandbox.button('Switch to WebContainer').click();
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
  await expect(sandbox.lines.last()).toHaveText('files still open: 2');

  await sandbox.monaco.getByText('writeFileSync').last().hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('PathOrFileDescriptor');
  await expect(sandbox.root.locator('.squiggly-error')).toHaveCount(0);
  expect(service.requests).toHaveLength(1);
});
