import { expect, test } from './fixtures.ts';
import { openSearch } from './open-search.ts';

test('search loads when it is opened, and leads to a lesson by its text', async ({ page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('/', { waitUntil: 'networkidle' });
  expect(requested.join()).not.toContain('pagefind');

  await page.getByRole('button', { name: 'Search' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('portfolio');
  await expect(dialog.getByRole('link').first()).toHaveText('Early reads');
  await expect(dialog.locator('mark').first()).toHaveText(/portfolio/i);
  expect(requested.join()).toContain('pagefind');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/objects/early-reads/');
});

test('Ctrl+K opens and closes it, more results follow, and a query stays text', async ({
  page,
}) => {
  await page.goto('/glossary/');
  await expect(page.getByRole('button', { name: 'Search' })).toBeEnabled();
  await page.keyboard.press('Control+k');
  const dialog = page.getByRole('dialog');
  const pages = dialog.locator('ol > li');
  await dialog.getByRole('textbox').fill('object');
  await expect(pages).toHaveCount(8);
  await dialog.getByRole('button', { name: 'More results' }).click();
  await expect(pages).toHaveCount(16);
  await expect(pages.nth(8).getByRole('link').first()).toBeFocused();

  await dialog.getByRole('textbox').fill('"<b>qqzzy jjxxw</b>"');
  await expect(dialog.getByRole('status')).toContainText('No page has “"<b>qqzzy jjxxw</b>"”');
  await page.keyboard.press('Control+k');
  await expect(dialog).toBeHidden();
});

test('search says so when its index cannot be downloaded', async ({ page }) => {
  await page.route('**/pagefind/**', (route) => route.abort());
  await page.goto('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('object');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(
    'could not be downloaded',
  );
});

test('an error leads to its lesson, in any engine’s wording', async ({ page }) => {
  const { paste } = await openSearch(page);
  const firefox = "ReferenceError: can't access lexical declaration 'Cart' before initialization";
  expect((await paste(`${firefox}\n    at main.js:1:2`))[0]).toBe('/objects/module-loops/');
});

test('an unknown word hides nothing, and no search is a dead end', async ({ page }) => {
  const { dialog, paste } = await openSearch(page);
  expect((await paste('QqzzyService portfolio'))[0]).toBe('/objects/early-reads/');
  await expect(dialog.getByRole('status')).toContainText('some of its words');

  expect((await paste('portfol'))[0]).toBe('/objects/early-reads/');
  await expect(dialog.getByRole('status')).toHaveText('1 page');

  for (const text of ['qqzzy', '???', 'at qqzzy (main.js:1:2)', 'qqzzy '.repeat(20_000)]) {
    expect(await paste(text)).toEqual([]);
    await expect(dialog.getByRole('link', { name: /symptom/ })).toBeVisible();
  }
  await dialog.getByRole('link', { name: /symptom/ }).click();
  await expect(page).toHaveURL('/symptoms/');
});
