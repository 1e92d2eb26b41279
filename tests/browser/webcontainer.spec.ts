import { createServer } from 'node:http';
import { MODULE_ENDING } from '../../src/offline/fetch-whole.ts';
import { ContainerDouble } from '../contract/container-double.ts';
import { listen } from '../support/built-site.ts';
import { expect, Sandbox, test } from './fixtures.ts';

const lesson = '/objects/early-reads/';

test.describe('with the plain editor', () => {
  test.use({ plainEditor: true });

  test('unreachable, the real package gives way to the worker', async ({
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
    await expect(sandbox.notices).toContainText(/WebContainer is not available.*built-in runtime/);
    await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
    await sandbox.tab('Fix').click();
    await sandbox.run();
    await expect(sandbox.root).toHaveAttribute('data-verdict', 'pass');
    expect(foreign).toEqual([expect.stringMatching(/^https:\/\/stackblitz\.com\/headless/)]);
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

/** Replaces the package with a bridge to the double, which runs in this process. */
async function bootDouble(page) {
  const container = new ContainerDouble();
  ContainerDouble.live = container;
  await page.exposeFunction('mount', (tree) => container.mount(tree));
  await page.exposeFunction('spawn', async (...args) => {
    const { output, exit } = await container.spawn(...args);
    let text = '';
    for await (const chunk of output) if (/"end"[^]*\n/.test((text += chunk))) break;
    return { text, code: await exit };
  });
  const body = `export const bootContainer = async () => ({
    workdir: ${JSON.stringify(container.workdir)}, fs: { rm() {} }, mount, teardown() {},
    spawn: (...args) => spawn(...args).then(({ text, code }) =>
      ({ exit: Promise.resolve(code), output: new ReadableStream({ start: (c) => c.enqueue(text) }) })),
  });${MODULE_ENDING}`;
  await page.route('**/_astro/boot-container*', (route) =>
    route.fulfill({ body, contentType: 'text/javascript' }),
  );
  return container;
}

test('an example that needs Node offers the switch, and then runs', async ({
  openPlayground,
  page,
}) => {
  const container = await bootDouble(page);
  try {
    const sandbox = await openPlayground();
    await page
      .locator('[data-example=request-state]')
      .getByRole('link', { name: 'pitfall' })
      .click();
    await expect(sandbox.monaco).toContainText('createServer');
    await sandbox.run();
    await expect(sandbox.notices).toContainText('imports node:http and node:stream/consumers,');
    await sandbox.button('Switch to WebContainer').click();
    await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
    await expect(sandbox.lines.last()).toHaveText('a stranger gets: account of Ada');

    await sandbox.monaco.getByText('createServer').last().hover();
    await expect(page.locator('.monaco-hover:visible')).toContainText('IncomingMessage');
    await expect(sandbox.root.locator('.squiggly-error')).toHaveCount(0);
  } finally {
    container.teardown();
  }
});
