import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { readCatalog } from '../support/built-site.ts';
import { expect, Sandbox, test } from '../browser/fixtures.ts';

const BUDGET = 100_000;

function gzippedSize(path) {
  return gzipSync(readFileSync(`dist${path.replace(/\/$/, '/index.html')}`)).length;
}

// Within a chapter, lessons differ mainly in the size of their page.
const heaviest = Object.values(Object.groupBy(readCatalog(), ({ chapter }) => chapter)).map(
  (lessons) => lessons.toSorted((a, b) => gzippedSize(b.url) - gzippedSize(a.url))[0],
);

// This one's page is small, but its first sample brings a library.
const withLibrary = readCatalog().find(({ url }) => url === '/filters/hono/');

for (const { url, samples } of [...heaviest, withLibrary]) {
  test(`${url} reaches its first verdict within 100 KB gzipped`, async ({ page, baseURL }) => {
    const requested = new Set(['/favicon.svg']);
    page.context().on('request', (request) => {
      if (!request.url().startsWith('http')) return;
      const { origin, pathname } = new URL(request.url());
      requested.add(origin === baseURL ? pathname : request.url());
    });
    await page.goto(url, { waitUntil: 'networkidle' });
    const sandbox = new Sandbox(page, samples[0].id);
    await sandbox.run();
    await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');

    const sizes = [...requested].map((path) => [path, gzippedSize(path)]);
    const total = sizes.reduce((sum, [, size]) => sum + size, 0);
    console.log(`${url}: ${total} bytes`);
    expect(total, sizes.join('\n')).toBeLessThanOrEqual(BUDGET);
  });
}
