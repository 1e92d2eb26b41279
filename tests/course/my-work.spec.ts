// The released export belongs to this course, so it is tried on it.
import { readFileSync } from 'node:fs';
import { expect, test } from '../browser/fixtures.ts';
import { importFile, storageOf } from '../browser/my-work-page.ts';

const exported = readFileSync('tests/stored-formats/work-v1.json', 'utf8');

test.use({ plainEditor: true });

test('an import overwrites nothing, and a bad one changes nothing', async ({
  openPlayground,
  page,
}) => {
  const sandbox = await openPlayground();
  await sandbox.write('// mine');
  await page.goto('/my-work/');
  const before = await storageOf(page);
  expect(await importFile(page, '<b>cut.json', Buffer.from(exported.slice(0, -40)))).toMatch(
    /^<b>cut.json was not imported\. It is damaged\..*Nothing has changed\.$/,
  );
  expect(await storageOf(page)).toEqual(before);

  expect(await importFile(page, 'work.json', Buffer.from(exported))).toContain('Both are kept');
  await openPlayground();
  await expect(sandbox.panel.locator('textarea')).toHaveValue('// mine');
  await sandbox.button('Switch to it').click();
  await expect(sandbox.panel.locator('textarea')).toHaveValue('console.log("café ☕");');
});
