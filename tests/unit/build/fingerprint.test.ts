import { globSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import {
  builtSiteIsFresh,
  fingerprint,
  fingerprintFile,
} from '../../../src/authoring/build/fingerprint.ts';
import { tempFolder, writeFiles } from '../../support/temp-folder.ts';

const FINGERPRINT_FILE = fingerprintFile('dist');

afterEach(() => vi.unstubAllEnvs());

function builtCheckout() {
  const root = tempFolder({ 'content/a/index.md': 'one', 'dist/catalog.json': '{}' });
  writeFiles(root, { [FINGERPRINT_FILE]: fingerprint(root) });
  return root;
}

test('a site stays fresh through a new date, a new port and a change to the docs', () => {
  const root = builtCheckout();
  utimesSync(join(root, 'content/a/index.md'), 0, 0);
  writeFiles(root, { 'docs/new.md': '' });
  vi.stubEnv('PORT', '1234');
  expect(builtSiteIsFresh(root)).toBe(true);
});

test.each([
  ['an edit of the same length', (root) => writeFiles(root, { 'content/a/index.md': 'two' })],
  ['a new file', (root) => writeFiles(root, { 'public/.hidden': '' })],
  ['a new dependency', (root) => writeFiles(root, { 'package-lock.json': '{}' })],
  ['a renaming', (root) => renameSync(join(root, 'content/a'), join(root, 'content/b'))],
  ['a deleted site', (root) => rmSync(join(root, 'dist'), { recursive: true })],
  ['an unfinished build', (root) => rmSync(join(root, FINGERPRINT_FILE))],
])('%s makes it stale', (_name, change) => {
  const root = builtCheckout();
  change(root);
  expect(builtSiteIsFresh(root)).toBe(false);
});

test('so does each setting that the build reads', () => {
  const sources = globSync(['astro.config.mjs', 'src/**/*.{ts,astro}'], {
    // `places.ts` only finds the folders, whose content is what counts.
    exclude: ['src/cli/**', 'src/authoring/places.ts'],
  });
  // In quotes, the name is one that a bundler is told to replace, and is not read.
  const settings = sources.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?<!')process\.env\.(\w+)/g)].map(([, name]) => name),
  );
  expect(settings).toContain('BASE_PATH');
  for (const name of settings) {
    const root = builtCheckout();
    vi.stubEnv(name, `${process.env[name]} changed`);
    expect(builtSiteIsFresh(root), name).toBe(false);
  }
});

test('a site in another folder has a fingerprint of its own', () => {
  const root = builtCheckout();
  const other = join(root, 'other');
  writeFiles(root, { 'other/catalog.json': '{}' });
  expect(builtSiteIsFresh(root, other)).toBe(false);
  writeFiles(root, { [relative(root, fingerprintFile(other, root))]: fingerprint(root) });
  expect([builtSiteIsFresh(root, other), builtSiteIsFresh(root)]).toEqual([true, true]);
});
