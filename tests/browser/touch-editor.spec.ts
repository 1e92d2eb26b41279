import { setTimeout as delay } from 'node:timers/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

test('a touch device gets CodeMirror on Edit, with colours, indents, undo and keys', async ({
  openSample,
  page,
}) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  const fetched = (name) => requested.some((url) => url.includes(name));
  const sandbox = await openSample('/objects/early-reads/#price-feed');
  const colorOfImport = (part) =>
    sandbox.panel
      .locator(part)
      .getByText('import', { exact: true })
      .first()
      .evaluate((word) => getComputedStyle(word).color);
  const published = await colorOfImport('.lab-code');
  await sandbox.run();
  expect(fetched('touch-editor')).toBe(false);

  await sandbox.button('Edit').tap();
  const text = sandbox.panel.locator('.lab-editor .cm-content');
  await expect(text).toBeFocused();
  expect(await colorOfImport('.cm-content')).toBe(published);

  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('if (true) ');
  await sandbox.button('{').tap();
  await expect(text).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.type('console.log(1);');
  await page.keyboard.press('Enter');
  await sandbox.button('}').tap();
  const lines = () => text.locator('.cm-line').allTextContents();
  const typed = ['if (true) {', '  console.log(1);', '}'];
  expect(await lines()).toEqual(typed);

  await test.step('each file keeps its own history', async () => {
    await sandbox.button('Indent').tap();
    expect((await lines())[2]).toBe('  }');
    const [, other] = await sandbox.panel.getByRole('tab').all();
    await other.tap();
    await sandbox.tab('main.ts').tap();
    await sandbox.button('Undo typing').tap();
    expect(await lines()).toEqual(typed);
  });

  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(sandbox.button('Run')).toBeFocused();
  expect(await sandbox.run()).toEqual(['1']);
  expect(fetched('monaco-editor')).toBe(false);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const axe = new AxeBuilder({ page }).include('#price-feed .lab-files').setLegacyMode();
  expect((await axe.analyze()).violations).toEqual([]);

  await page.reload();
  await expect(text).toContainText('console.log(1);');
});

test('on a phone, Run stays in place while the playground loads', async ({ page }) => {
  // Each script comes late, so that the page is drawn before it.
  await page.route('**/_astro/*.js', (route) => delay(200).then(() => route.continue()));
  await page.addInitScript(() => {
    window.places = new Set();
    const note = () => {
      const run = document.readyState !== 'loading' && document.querySelector('[data-action=run]');
      if (run) window.places.add(Math.round(run.getBoundingClientRect().y));
      requestAnimationFrame(note);
    };
    note();
  });
  await page.goto('/playground/');
  await expect(page.locator('.lab-key-row')).toBeVisible();
  expect(await page.evaluate(() => [...window.places])).toHaveLength(1);
});
