import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadLessons } from '../../src/authoring/content/lesson.ts';
import { OLDEST_BROWSERS } from '../../src/runtime/oldest-browsers.ts';
import newer from '../support/newer-features.json' with { type: 'json' };
import { newerInScripts, newerInStyles } from '../support/newer-uses.ts';
import { tempFolder } from '../support/temp-folder.ts';

const REMEDY = 'newer than the oldest supported browsers: see docs/upgrading.md';
const IN_A_RUN = /^(content|src\/(runtime|environment|kits\/\w+\/lab|tracing\/(?!probes)))/;
const IN_A_PAGE = /^src\/(site|sandbox\/(?!.*\.worker)|reader|kits\/\w+\/picture)/;

/** Features that have a fallback, and the files that it reaches. */
const FALLBACKS = [
  // `src/runtime/core/disposal.ts`
  [/^((Async)?DisposableStack|SuppressedError|Symbol\.(dispose|asyncDispose))$/, IN_A_RUN],
  // `src/runtime/core/with-resolvers.ts`
  [/^Promise\.withResolvers$/, IN_A_RUN],
  // `src/sandbox/services/browser-support.ts`
  [/^(Promise\.withResolvers|AbortSignal\.any)$/, IN_A_PAGE],
  // `src/environment/fetch-classes/`
  [/^Request\.(body|bytes)$/, /^src\/environment\/http\//],
  // The sample's own `older-browsers.ts`
  [/^AbortSignal\.any$/, /^content\/gc-timing\/promises-signals-streams\/reports\//],
  // This file tests for it.
  [/^ReadableStream\.values$/, /web-work\.ts$/],
];

const SAFE_STYLES = [
  // The build rewrites this.
  'light-dark()',
  // This is inside `@supports`.
  'round()',
  // A scroll bar is wider without this.
  'scrollbar-width',
  // Its prefixed form stands beside it.
  'print-color-adjust',
  // `PrintedChapter.astro` has a fallback for these.
  ':details-content',
  'content-visibility',
];

const sourceFiles = (pattern) => globSync(pattern).map((path) => path.replaceAll('\\', '/'));

test('no script of the site, and no sample or check, uses a feature that is too new', () => {
  const engine = sourceFiles('src/**/*.ts').filter(
    (path) => !/^src\/(authoring|cli|pages|runtime\/node|content\.config)/.test(path),
  );
  const samples = loadLessons()
    .flatMap(({ samples }) => samples.flatMap(({ variants }) => variants))
    .flatMap(({ paths }) => Object.values(paths))
    .filter((path) => path.endsWith('.ts'))
    .map((path) => path.replaceAll('\\', '/').replace(/.*?\/(?=content\/)/, ''));
  expect(samples.filter((path) => path.endsWith('check.ts'))).not.toEqual([]);

  const unsupported = newerInScripts([...engine, ...new Set(samples)]).filter(
    ([feature, file]) => !FALLBACKS.some(([name, where]) => name.test(feature) && where.test(file)),
  );
  expect(unsupported, REMEDY).toEqual([]);
});

test('no style uses a feature that is too new', () => {
  const unsupported = sourceFiles('src/**/*.{css,astro}').flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    const css = file.endsWith('.css') ? text : text.match(/(?<=<style[^>]*>).*?(?=<\/style>)/gs);
    return newerInStyles([css].flat().join(''))
      .filter((feature) => !SAFE_STYLES.includes(feature))
      .map((feature) => [feature, file]);
  });
  expect(unsupported, REMEDY).toEqual([]);
});

test('the search finds each kind of newer feature, and takes no older one for it', () => {
  const source = `const { groupBy } = Object; new Set().union(new Set()); [1].values().map(String);
    Array.fromAsync([]); AbortSignal.any([]); /(?i:a)/; document.body.checkVisibility();
    [1].map(String).toSorted(); /[a--b]/v; ({ union() {} }).union();`;
  const file = join(tempFolder({ 'main.ts': source }), 'main.ts');
  expect(newerInScripts([file]).map(([feature]) => feature)).toEqual([
    'Object.groupBy',
    'Set.union',
    'Iterator.map',
    'Array.fromAsync',
    'AbortSignal.any',
    '/(?i:a)/',
    'Element.checkVisibility',
  ]);
  expect(
    newerInStyles('@scope { a:state(b) { field-sizing: content; top: mod(1px, 1px) } }'),
  ).toEqual(['@scope', ':state', 'field-sizing', 'mod()']);
});

test('the list of newer features, the README and the docs name the same browsers as the site', () => {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  expect(newer.newerThan).toEqual(OLDEST_BROWSERS);
  for (const file of ['README.md', 'docs/hosting.md']) {
    expect(readFileSync(file, 'utf8').replace(/\s+/g, ' ')).toContain(
      `Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}`,
    );
  }
});
