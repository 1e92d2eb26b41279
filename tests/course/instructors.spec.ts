import { readFileSync } from 'node:fs';
import { BuiltSite } from '../../src/authoring/build/built-links.ts';
import { expect, test } from '../browser/fixtures.ts';
import { readCatalog } from '../support/built-site.ts';

test('every published URL and anchor still leads somewhere', () => {
  const site = new BuiltSite('dist', '/');
  const published = readFileSync('tests/published-urls.txt', 'utf8').trim().split('\n');
  const catalogued = readCatalog().flatMap(({ samples }) =>
    samples.flatMap(({ url, embedUrl }) => [url, embedUrl]),
  );
  const gone = [...published, ...catalogued].filter((url) => !site.has(url));
  expect(gone, 'restore these, or see "Renaming" in docs/authoring.md').toEqual([]);
});
