// What the built site must hold before a host can take it.
import { globSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { LIBRARIES } from '../../src/compiler/libraries.ts';
import { expect, test } from '../browser/fixtures.ts';
import { readCatalog } from '../support/built-site.ts';

const read = (file) => readFileSync(file, 'utf8');

test('the site fits the 1,000 files of Cloudflare’s drag and drop', () => {
  const entries = readdirSync('dist', { recursive: true, withFileTypes: true });
  expect(entries.filter((entry) => entry.isFile()).length).toBeLessThan(1000);
});

/** Found from the source, and so without the records that the build itself goes by. */
function packagesImportedForBrowsers() {
  const sources = globSync('src/**/*.ts', {
    exclude: ['src/{authoring,cli,pages}/**', 'src/*.ts'],
  });
  const imports = /^(?:import|export) (?!type )(?:[^;']*? from )?'((?:@[\w-]+\/)?[\w-]+)[^']*';$/gm;
  const { devDependencies } = JSON.parse(read('package.json'));
  return sources
    .flatMap((file) => [...read(file).matchAll(imports)].map(([, name]) => name))
    .filter((name) => name in devDependencies && !isBuiltin(name))
    .filter((name) => name !== 'shiki'); // Its files only export what is in `@shikijs/*`.
}

test('licences.txt has the licence of every package that reaches a browser', () => {
  const licences = read('dist/licences.txt');
  const imported = packagesImportedForBrowsers();
  expect(imported).toEqual(expect.arrayContaining(['monaco-editor', 'typescript', 'fflate']));
  const others = ['@astrojs/starlight', '@shikijs/core', '@types/node', 'dompurify', 'buffer'];
  for (const name of new Set([...imported, ...LIBRARIES, ...others])) {
    expect(licences.includes(`\n- ${name} `), `${name} is listed`).toBe(true);
    const [file] = globSync(`node_modules/${name}/{LICENSE,license}{,.md,.txt}`);
    const text = read(file).replaceAll('\r\n', '\n').trim();
    expect(licences.includes(text), `the text of ${file} is there`).toBe(true);
  }
  for (const holder of ['2020 Primer', 'Attribution 4.0 International Public']) {
    expect(licences.includes(holder), holder).toBe(true);
  }
});

test('the home page and a lesson link to the licences', async ({ page }) => {
  for (const url of ['/', readCatalog()[0].url]) {
    await page.goto(url);
    await page.getByRole('link', { name: 'Licences', exact: true }).click();
    await expect(page.locator('body')).toContainText('Codicons, the editor’s icon font');
  }
});

test('Previous and Next name a chapter by its title', async ({ page }) => {
  const lessons = readCatalog();
  const second = lessons.findIndex(({ chapter }) => chapter !== lessons[0].chapter);
  await page.goto(`/${lessons[second].chapter}/`);
  const title = await page.getByRole('heading', { level: 1 }).innerText();
  await page.goto(lessons[second - 1].url);
  await expect(page.locator('a[rel=next]')).toContainText(title);
  await page.goto(lessons[second].url);
  await expect(page.locator('a[rel=prev]')).toContainText(title);
  await expect(page.locator('nav').getByText('Overview').first()).toBeAttached();
});
