import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { preloadModules } from '../../../src/authoring/build/loading-hints.ts';
import { tempFolder } from '../../support/temp-folder.ts';

const graph = new Map(Object.entries({ 'a.js': ['b.js'], 'b.js': ['c.js'], 'c.js': ['b.js'] }));
const page = (links, script) =>
  `<head><!-- </head> -->${links}</head><script src="/c/${script}" type="module"></script>`;

test('a page preloads all that its scripts import, however deep', () => {
  const dir = tempFolder({ 'index.html': page('', 'a.js') });
  preloadModules(dir, '/c/', graph);
  expect(readFileSync(join(dir, 'index.html'), 'utf8')).toBe(
    page(
      '<link rel="modulepreload" href="/c/b.js"><link rel="modulepreload" href="/c/c.js">',
      'a.js',
    ),
  );
});

test('a script that the bundler did not report fails the build', () => {
  const dir = tempFolder({ 'index.html': page('', 'd.js') });
  expect(() => preloadModules(dir, '/c/', graph)).toThrow('index.html loads d.js');
});
