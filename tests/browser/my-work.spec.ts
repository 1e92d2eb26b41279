import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.ts';
import { importFile, press, storageOf } from './my-work-page.ts';

const lesson = '/objects/early-reads/';

test.use({ plainEditor: true });

test('solving a challenge shows as progress, and running its fix does not', async ({
  openSample,
  page,
}) => {
  const sandbox = await openSample(`${lesson}#chat-room`);
  await sandbox.button('Show the fix').click();
  await sandbox.run();
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'pass');
  expect(Object.keys(await storageOf(page)).join()).not.toContain('solved');

  const fix = await sandbox.code();
  await sandbox.tab('Your code').click();
  await sandbox.write(fix);
  await sandbox.run();
  await expect(page.locator('#starlight__sidebar [aria-current=page]')).toHaveAccessibleName(
    /Solved/,
  );
  expect(Object.keys(await storageOf(page)).join()).toContain('solved');
  await page.goto('/objects/');
  await expect(page.locator('[data-lesson]:has(.lab-progress)')).toHaveAttribute(
    'data-lesson',
    'objects/early-reads',
  );

  await page.goto('/objects/module-loops/');
  await page.goto('/');
  await page.getByRole('link', { name: /^Continue: / }).click();
  await expect(page).toHaveURL('/objects/module-loops/');
});

test('work is exported, cleared, and imported again from UTF-16', async ({ openSample, page }) => {
  const sandbox = await openSample(`${lesson}#child`);
  const mine = '// café <img src=x>';
  await sandbox.write(mine);
  await page.getByRole('link', { name: 'My work' }).click();
  await expect(page.locator('.lab-saved-code pre')).toHaveText([mine]);
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([]);
  const download = page.waitForEvent('download');
  await press(page, 'Export my work');
  const file = readFileSync(await (await download).path(), 'utf8');

  await press(page, 'Clear my data');
  await press(page, 'Cancel');
  expect(JSON.stringify(await storageOf(page))).toContain('café');
  await press(page, 'Clear my data');
  await press(page, 'Delete everything');
  expect(Object.keys(await storageOf(page)).join()).not.toContain('lifecycle-lab');

  const resaved = Buffer.from(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await importFile(page, 'work.json', resaved)).toContain('Imported 1 saved version');
  await page.getByRole('link', { name: /· child$/ }).click();
  await expect(sandbox.panel.locator('textarea')).toHaveValue(mine);
});
