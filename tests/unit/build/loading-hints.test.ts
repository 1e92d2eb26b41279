import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addPrefetchHints, preloadModules } from '../../../src/authoring/build/loading-hints.ts';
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

test('a page prefetches what its first run needs, but no library and no later sample', () => {
  const environment = { parts: ['environment:formatter'], standIns: [] };
  const main = { requests: ['lab/gc/index.ts', 'npm:hono'], dynamicRequests: [], environment };
  const sandbox = (attributes) => `<lab-sandbox id="a" ${attributes}></lab-sandbox>`;
  const dir = tempFolder({
    '_astro/1/runtime/worker.js': '',
    '_astro/compiler.worker-2.js': '',
    '_astro/first.json': JSON.stringify({ pitfall: { 'main.ts': main } }),
    'lesson.html': `<head></head>${sandbox('data-compiled="/c/_astro/first.json"')}${sandbox('data-compiled="/c/_astro/second.json"')}`,
    'playground.html': `<head></head>${sandbox('data-kind="playground"')}`,
    'prose.html': '<head></head>',
  });
  addPrefetchHints(dir, '/c/');
  const hintsOf = (file) =>
    readFileSync(join(dir, file), 'utf8').match(/(?<=prefetch" href="\/c\/_astro\/)[^"]+/g);
  expect(hintsOf('lesson.html')).toEqual([
    '1/runtime/worker.js',
    'first.json',
    '1/runtime/lab/gc.json',
    '1/runtime/packages/environment/formatter.json',
  ]);
  expect(hintsOf('playground.html')).toEqual(['1/runtime/worker.js', 'compiler.worker-2.js']);
  expect(hintsOf('prose.html')).toBeNull();
});
