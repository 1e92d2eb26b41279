import { expectAccessible, PHONE } from './axe.ts';
import { expect, Sandbox, test } from './fixtures.ts';

test('the Fix and C# tabs, the More panel and Monaco meet WCAG 2.2 AA', async ({ page }) => {
  await page.goto('/embed/objects/early-reads/price-feed/');
  const sandbox = new Sandbox(page, 'price-feed');
  await sandbox.tab('C#').click();
  await expectAccessible(page, 'C#');
  await sandbox.tab('Fix').click();
  await sandbox.run();
  await sandbox.root.locator('[data-action=more]').click();
  await expectAccessible(page, 'Fix');
  await sandbox.button('Edit').click();
  await expect(sandbox.monaco).toBeVisible();
  await expect(sandbox.panel.locator('.lab-plain-editor')).toHaveCount(0);
  await expectAccessible(page, 'Monaco');
});

test('search and its results meet WCAG 2.2 AA', async ({ page }) => {
  await page.goto('/glossary/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('object');
  await expect(page.getByRole('button', { name: 'More results' })).toBeVisible();
  await expectAccessible(page, 'searching');
});

test('a second check of a page sees what has changed since the first', async ({ page }) => {
  await page.goto('/glossary/');
  await expectAccessible(page, 'as it is');
  await page.addStyleTag({ content: '[data-theme=dark] h1 { color: #222 !important }' });
  await expect(expectAccessible(page, 'spoilt')).rejects.toThrow(/spoilt, dark[^]*color-contrast/);
});

test.describe('on a phone, by keyboard alone, with reduced motion', () => {
  test.use({ viewport: PHONE, plainEditor: true, reducedMotion: 'reduce' });

  test('a lesson can be done from prediction to challenge', async ({ page }) => {
    async function tabTo(locator) {
      const target = await locator.elementHandle();
      for (let presses = 0; presses < 150; presses++) {
        if (await target.evaluate((node) => node === document.activeElement)) return;
        await page.keyboard.press('Tab');
      }
      throw new Error(`Tab never reached ${locator}`);
    }
    async function activate(locator) {
      await tabTo(locator);
      await page.keyboard.press('Enter');
    }

    await page.goto('/objects/early-reads/');
    await activate(page.locator('#peek [data-correct=true] summary'));
    await expect(page.getByText('Yes, that is what it prints')).toBeVisible();

    const demo = new Sandbox(page, 'registry');
    await activate(demo.button('Run'));
    await expect(demo.root.locator('[aria-live].lab-verdict')).toContainText('Check failed');
    const picture = demo.root.locator('.lab-pictures');
    const before = await picture.innerHTML();
    await activate(picture.getByRole('button', { name: /next/i }));
    expect(await picture.innerHTML()).not.toBe(before);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);

    const challenge = new Sandbox(page, 'chat-room');
    await activate(challenge.button('Edit'));
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(
      await challenge.root.locator('[data-panel=fix] [data-file="main.ts"] code').textContent(),
    );
    await page.keyboard.press('Escape');
    await activate(challenge.button('Run'));
    await expect(challenge.verdict).toContainText('Check passed');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
});

test('paper gets the light colours, whatever the theme', async ({ page }) => {
  await page.goto('/objects/early-reads/');
  const inkOf = (theme) =>
    page.locator('h1').evaluate((heading, chosen) => {
      document.documentElement.dataset.theme = chosen;
      return getComputedStyle(heading).color;
    }, theme);
  const ink = await inkOf('light');
  expect(await inkOf('dark')).not.toBe(ink);
  await page.emulateMedia({ media: 'print' });
  expect(await inkOf('dark')).toBe(ink);
});
