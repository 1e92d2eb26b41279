import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { typescriptVersion } from 'monaco-editor/languages/features/typescript/lib/typescriptServicesMetadata.js';
import ts from 'typescript';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { PATCHES } from '../../../src/authoring/build/patches/index.ts';
import { patchPlugins } from '../../../src/authoring/build/patches/patch.ts';
import { tempFolder } from '../../support/temp-folder.ts';

const MONACO = 'node_modules/monaco-editor';
const THEME = 'node_modules/starlight/components/ThemeSelect.astro?astro&type=script&lang.js';
const CONTENTS =
  'node_modules/starlight/components/TableOfContents.astro?astro&type=script&lang.js';
const storeTheme = "if (typeof localStorage !== 'undefined') localStorage.setItem('theme', '');";

/** The least project to which every patch applies. */
const project = {
  'main.js': `import './${MONACO}/view.js'; import './${MONACO}/manager.js'; import './${THEME}';
    import ts from 'typescript'; console.log(ts); import './start.js'; import './${CONTENTS}';`,
  'start.js': `import url from './compiler.worker.ts?worker&url'; console.log(url);`,
  'compiler.worker.ts': `import ts from 'typescript'; console.log(ts.transpileModule);`,
  [`${MONACO}/view.js`]: "import './view.css';",
  [`${MONACO}/view.css`]: '.view { color: red }',
  [`${MONACO}/manager.js`]: `self.make = () => new Worker(new URL('ts.worker.js', import.meta.url), { type: "module" });`,
  [`${MONACO}/ts.worker.js`]: 'console.log("second copy");',
  [`${MONACO}/languages/features/typescript/lib/typescriptServices.js`]:
    'export const typescript = "inside Monaco";',
  [THEME.split('?')[0]]: storeTheme,
  [CONTENTS.split('?')[0]]: `import './starlight-toc';`,
};

async function buildWith(changes) {
  const root = tempFolder({ ...project, ...changes });
  const patches = patchPlugins(PATCHES);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: patches.plugins,
    worker: { plugins: patches.workerPlugins },
    build: { write: false, rolldownOptions: { input: join(root, 'main.js') } },
  });
  return output;
}

test('patched, the build is a script and the small compiler, with no style sheet or other worker', async () => {
  const [script, compiler, ...others] = await buildWith({});
  expect(others).toEqual([]);
  expect(compiler.source).toContain('This needs the type checker');
  expect(compiler.source).not.toContain('inside Monaco');
  expect(script.code).toContain('.view{color:red}');
  expect(script.code).toContain('inside Monaco');
  expect(script.code).toMatch(/try\{localStorage\.setItem/);
});

const upgrades = [
  ['monaco-styles', { [`${MONACO}/view.js`]: '' }],
  ['monaco-typescript', { 'main.js': project['main.js'].replace(/import ts.*\(ts\);/, '') }],
  ['small-compiler', { 'compiler.worker.ts': 'console.log(1);' }],
  [
    'monaco-unused-worker',
    { [`${MONACO}/manager.js`]: project[`${MONACO}/manager.js`].replaceAll("'", '"') },
  ],
  ['table-of-contents-script', { [CONTENTS.split('?')[0]]: 'console.log(1);' }],
  ['theme-storage', { [THEME.split('?')[0]]: storeTheme.replace('setItem', 'put') }],
  ['theme-storage', { 'main.js': project['main.js'].replace(`import './${THEME}';`, '') }],
];

test.each(upgrades)(
  'the build fails, naming %s alone, when it stops applying',
  async (name, changes) => {
    await expect(buildWith(changes)).rejects.toThrow(
      `no longer apply:\nsrc/authoring/build/patches/${name}.ts\nThe package`,
    );
  },
);

test('every patch is tried above', () => {
  expect(new Set(upgrades.map(([name]) => name))).toEqual(new Set(PATCHES.map(({ name }) => name)));
});

test('the build fails when one of Monaco’s style sheets is missed', async () => {
  const view = `import './view.css';\nimport "./view.css";`;
  await expect(buildWith({ [`${MONACO}/view.js`]: view })).rejects.toThrow('this patch misses');
});

test('the build and the browser compile with the same TypeScript, and both are pinned', () => {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect([ts.version, devDependencies.typescript]).toEqual([typescriptVersion, typescriptVersion]);
  expect(devDependencies['monaco-editor']).toMatch(/^\d+\.\d+\.\d+$/);
});
