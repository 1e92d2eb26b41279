import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import * as fc from 'fast-check';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cutAcorn } from '../../../src/authoring/build/cut-acorn.ts';
import { cutTypeScript } from '../../../src/authoring/build/cut-typescript.ts';
import { compileWithKits } from '../../../src/kits/compile.ts';
import { needsFullCompiler } from '../../../src/compiler/files.ts';
import { ENUM_OPTIONS, SAMPLE_COMPILER_OPTIONS } from '../../../src/compiler/options.ts';
import { transpile } from '../../../src/compiler/transpile.ts';
import { cases, explainedCases } from '../../support/cases.ts';
import { workProject } from '../../support/work-project.ts';

const folder = mkdtempSync(join(tmpdir(), 'small-compiler-'));
afterAll(() => rmSync(folder, { recursive: true }));
let small;

beforeAll(async () => {
  writeFileSync(join(folder, 'typescript.js'), cutTypeScript());
  writeFileSync(join(folder, 'acorn.js'), cutAcorn());
  const contents = `export * from './src/kits/compile.ts'; export * from './src/compiler/transpile.ts';`;
  buildSync({
    stdin: { contents, resolveDir: '.' },
    alias: { typescript: join(folder, 'typescript.js'), acorn: join(folder, 'acorn.js') },
    bundle: true,
    format: 'esm',
    outfile: join(folder, 'small.mjs'),
  });
  small = await import(pathToFileURL(join(folder, 'small.mjs')).href);
});

const sources = [
  ...new Set(
    globSync('{content,tests/cases}/**/*.ts')
      .sort()
      .map((file) => readFileSync(file, 'utf8')),
  ),
];

/** All that the later steps read, or the syntax error, or nothing if the compiler gave up. */
function outcome(transpiler, source, settings) {
  try {
    const { code, typeExports, sourceLine } = transpiler('imported-by-none.ts', source, settings);
    const lines = code.split('\n').map((text, at) => sourceLine(at + 1, text.length >> 1));
    return { code, typeExports, lines };
  } catch ({ message, line }) {
    return line && { message, line };
  }
}

/** False if the small compiler hands over. Otherwise it must agree with the full one. */
function compilesAlike(source, settings) {
  const ours = outcome(small.transpile, source, settings);
  if (ours) expect(ours, source).toEqual(outcome(transpile, source, settings));
  return Boolean(ours);
}

test('every sample and case compiles as with the full compiler, and few are handed over', () => {
  expect(sources.length).toBeGreaterThan(500);
  const handedOver = sources.filter((source) => !compilesAlike(source));
  expect(handedOver.length, handedOver.join('\n----\n')).toBeLessThan(sources.length / 50);
});

test('so do whole programs, with their settings, JSON and advice', () => {
  const programs = [...cases, ...explainedCases];
  const kept = programs.filter(({ name, files }) => {
    const ours = small.compileWithKits(files, []);
    if (needsFullCompiler(ours)) return false;
    expect(ours, name).toEqual(compileWithKits(files, []));
    return true;
  });
  expect(kept.length).toBeGreaterThan(programs.length * 0.8);
});

test('so does a project from work, with its JavaScript, declarations and aliases', () => {
  const ours = small.compileWithKits(workProject.files, []);
  expect([...ours.problems, ...ours.notes]).toEqual([]);
  expect(ours).toEqual(compileWithKits(workProject.files, []));
});

test('so do samples read as JavaScript, unless they have types and are handed over', () => {
  const asJavaScript = (transpiler) => (_name, source) => transpiler('a.js', source);
  const commonJs = ['module.exports = { a: 1 };', "exports.a = require('a');", 'const a = <b />;'];
  const kept = [...commonJs, ...sources.filter((_, at) => at % 4 === 0)].filter((source) => {
    const ours = outcome(asJavaScript(small.transpile), source);
    if (ours) expect(ours, source).toEqual(outcome(asJavaScript(transpile), source));
    return ours;
  });
  expect(kept.length).toBeGreaterThan(20);
});

const INSERTS =
  `await|static|accessor|@logged|using|declare|export|async|abstract|#own|enum|*|(|{|<|\`|
|namespace N { export const n = 1; }|enum E { A, B = 'b' }|class K { static k = K; }|for (;;)|/** @x _a */`.split(
    '|',
  );

test('so do samples with a token deleted, doubled or added', async () => {
  const mutation = fc.record({
    source: fc.constantFrom(...sources),
    at: fc.nat(),
    change: fc.oneof(
      fc.constantFrom('', '$& $&'),
      fc.constantFrom(...INSERTS.map((text) => `${text} $&`)),
    ),
    useDefineForClassFields: fc.boolean(),
  });
  const numRuns = Number(process.env.MUTATIONS ?? 600);
  const kept = (await fc.sample(mutation, { seed: 19, numRuns })).filter(
    ({ source, at, change, ...settings }) => {
      const pieces = source.split(/(\w+|\S)/);
      const index = (at % pieces.length) | 1;
      pieces[index] = pieces[index]?.replace(/.+/, change);
      return compilesAlike(pieces.join(''), settings);
    },
  );
  expect(kept.length).toBeGreaterThan(numRuns * 0.8);
});

test.each([
  'await (1);',
  'enum A { A, B = 5, C, D = "d" } enum A { E = 0x10 } const enum F { G } console.log(F.G);',
  'declare global { var _a: number } class A { accessor [String(1)] = 1; }',
  'class A { #own = A; static one = new A(); }',
  '@((c) => c) class A { static #own = 1; @((m) => m) go() {} }',
  '{ await using a = null; for (using b of []); }',
  '/** @param {string} a {@link b} */ const größe = /\\p{L}/u, 名前: Array<{ a?(): void }> = [];',
  'let name: string? = ;',
  'class A { m<T>(: T) } import a = require("a");',
])('the small compiler is enough for %s', (source) => {
  expect(compilesAlike(source)).toBe(true);
});

test.each([
  'const größe = 1, 名前 = größe, 𠮷野 = 名前, a\u200cb = 𠮷野, \\u{3b1}·́ = 2; console.log(a\u200cb);',
  'console.log(/(?<year>\\d{4})\\k<year>|\\p{Script=Greek}/u, /[\\p{L}--[a-z]]/v);',
  'const a = 1;\nconst a = 2;',
])('its parser of JavaScript is enough for %s', (source) => {
  const files = { 'main.ts': source };
  expect(small.compileWithKits(files, [])).toEqual(compileWithKits(files, []));
});

test.each([
  { 'main.ts': '/(a/;' },
  { 'main.ts': '/a/gg;' },
  { 'main.ts': 'enum A { B = 1 << 2 }' },
  { 'main.ts': 'namespace A { function A() {} }' },
  { 'main.ts': 'for (;;) (class { accessor [String(1)] = 1; });' },
  { 'main.ts': '', 'unused.ts': 'namespace A { export const b = 1; }' },
  { 'main.ts': '', 'typed.js': 'let a: number;' },
  { 'main.ts': '', 'tsconfig.json': '{"compilerOptions":{"experimentalDecorators":true}}' },
])('it hands over %j', (files) => {
  expect(needsFullCompiler(small.compileWithKits(files, []))).toBe(true);
});

test('the options that are given as numbers are those that are given as words', () => {
  const { options } = ts.convertCompilerOptionsFromJson(SAMPLE_COMPILER_OPTIONS, '.');
  expect(options).toMatchObject(ENUM_OPTIONS);
});
