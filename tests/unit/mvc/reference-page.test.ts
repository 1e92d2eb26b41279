import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'node:util';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { installHost } from './fake-host.ts';

const folder = resolve('.cache/mvc-reference');
const library = resolve('src/kits/mvc/lab/index.ts');
const page = readFileSync('docs/reference/mvc.md', 'utf8');
const examples = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, source], index) => ({
  source: source.replaceAll("'lab/mvc'", JSON.stringify(library)),
  file: `${folder}/example-${index + 1}`,
  number: index + 1,
}));
const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
mkdirSync(folder, { recursive: true });

test('the examples have no type errors', () => {
  expect(examples.length).toBeGreaterThan(0);
  for (const { file, source } of examples) writeFileSync(`${file}.ts`, source);
  const program = ts.createProgram(
    examples.map(({ file }) => `${file}.ts`),
    {
      ...options,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts'],
      types: [],
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
    },
  );
  const errors = ts.getPreEmitDiagnostics(program);
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe('');
});

test.each(examples)('example $number prints what its comments say', async ({ source, file }) => {
  installHost();
  const { outputText } = ts.transpileModule(source, { compilerOptions: options });
  writeFileSync(`${file}.mjs`, outputText);
  const printed = [];
  const log = vi.spyOn(console, 'log').mockImplementation((...args) => {
    printed.push(format(...args));
  });
  await import(`${file}.mjs`).finally(() => log.mockRestore());
  expect(printed).toEqual([...source.matchAll(/^\/\/ (.*)$/gm)].map(([, line]) => line));
});
