import { expect, test } from './fixtures.ts';

test('the server compresses, and isolates the page', async ({ page }) => {
  const response = await page.goto('/objects/early-reads/');
  expect(await response.headerValue('content-encoding')).toMatch(/gzip|br/);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
});
