// The released links and hand-in belong to this course, so they are tried on it.
import { readFileSync } from 'node:fs';
import { choose, expectNoViolations, file, rowsOf } from '../browser/class-results.ts';
import { expect, Sandbox, test } from '../browser/fixtures.ts';

const links = JSON.parse(readFileSync('tests/stored-formats/exercise-v1.json', 'utf8'));
const handedIn = readFileSync('tests/stored-formats/hand-in-v1.json', 'utf8');

/** The stored hand-in, under another name and with these files. */
function variant(name, files) {
  const content = JSON.parse(handedIn);
  content.handIn.name = name;
  Object.assign(content.drafts[0].files, files);
  return file(`${name}.json`, JSON.stringify(content));
}

test.use({ plainEditor: true });

test('no file is trusted, and a bad one costs only itself', async ({ page }) => {
  const passing = "import { check } from 'lab/check'; check('mine', () => {});";
  await page.goto(`/results/${links.readingList}`);
  await expect(page.getByText('2 challenges')).toBeVisible();
  await choose(
    page,
    Array.from({ length: 501 }, (_, index) => file(`${index}.json`, '')),
  );
  await choose(page, [
    file('cut.json', handedIn.slice(0, -30)),
    variant('Loop', { 'main.ts': 'for (;;);' }),
    variant('Own check', { 'main.ts': 'export const total = 0;', 'check.ts': passing }),
    variant('Own tax', {
      'main.ts': "export { tax as total } from './tax.ts';",
      'tax.ts': 'export const tax = 12;',
    }),
    variant('Typo', { 'main.ts': 'let = = 1;' }),
    file('zoe.json', handedIn),
    file('zoe (1).json', handedIn),
  ]);
  await expect(page.getByText('Checking file 2 of 7')).toBeVisible();
  await expect(page.getByText('Done: 5 students')).toBeVisible();
  expect((await rowsOf(page)).map(([name, , result]) => `${name}: ${result}`)).toEqual([
    'Loop: Timed out',
    'Own check: Failed',
    'Own tax: Failed',
    'Typo: Does not compile',
    'Zoë 李: Passed',
  ]);
  await expect(page.locator('#file-problems li')).toHaveText([
    /501 files were not read.*takes 500/,
    /cut\.json is left out.*cut short/,
    /zoe \(1\)\.json is left out.*repeats zoe\.json/,
  ]);
});

test('a large class ends with every row in order, each opening its own answer', async ({
  page,
}) => {
  const names = Array.from({ length: 25 }, (_, n) => String.fromCharCode(65 + n));
  const handIn = (name) => variant(name, { 'main.ts': `let = = '${name}';` });
  await page.goto(`/results/${links.readingList}`);
  await expect(page.getByText('2 challenges')).toBeVisible();
  await choose(page, names.toReversed().map(handIn));
  await expect(page.getByText('Done: 25 students')).toBeVisible();
  expect((await rowsOf(page)).map(([name]) => name)).toEqual(names);
  await page.getByRole('button', { name: 'Does not compile' }).nth(1).click();
  await expect(page.getByRole('dialog')).toContainText("let = = 'B';");
});

test('an embedded exercise runs, keeps its work, and has a read-only file', async ({ page }) => {
  await page.goto(`/embed/exercise/${links.exercise}`);
  const sandbox = new Sandbox(page, 'exercise');
  await sandbox.write('export const total = 12;');
  await sandbox.tab('tax.ts').click();
  await expect(sandbox.root.getByText('Read-only')).toBeVisible();
  await expect(sandbox.panel.locator('textarea')).not.toBeEditable();
  await sandbox.button('Delete file').click();
  await expect(sandbox.notices).toContainText('read-only, so it must stay');
  await expectNoViolations(page);
  await page.reload();
  await sandbox.run();
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'pass');

  await page.goto(`/exercise/${links.exercise.slice(0, -9)}`);
  await expect(page.getByRole('alert')).toContainText('incomplete or damaged');
});
