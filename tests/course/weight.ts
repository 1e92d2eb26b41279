import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { readCatalog } from '../support/built-site.ts';

const BUDGET_KB = 100;
/** Most readers meet the site here. */
const FIRST_LESSON_KB = 75;
/** Its first sample brings the whole framework, which alone is several times the budget. */
const ON_A_FRAMEWORK = '/filters/nestjs/';

const [firstLesson] = readCatalog();

function gzippedSize(path) {
  return gzipSync(readFileSync(`dist${path.replace(/\/$/, '/index.html')}`)).length;
}

/** Counts the gzipped size of all that the page has asked for. Call it at the lesson's first verdict. */
export async function expectWithinBudget(page, { url }) {
  const requested = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => (name.startsWith('http') ? name.replace(origin, '') : [])),
  );
  const paths = new Set([url, '/favicon.svg', ...requested]);
  const sizes = [...paths].map((path) => [path, gzippedSize(path)]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  console.log(`${url}: ${total} bytes`);
  if (url === ON_A_FRAMEWORK) return;
  const budget = url === firstLesson.url ? FIRST_LESSON_KB : BUDGET_KB;
  expect(total, sizes.join('\n')).toBeLessThanOrEqual(budget * 1000);
}
