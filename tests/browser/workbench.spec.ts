import { readFileSync } from 'node:fs';
import { expect, Sandbox, test } from './fixtures.ts';

const lesson = '/objects/early-reads/';
const fix = readFileSync(`tests/fixture-course${lesson}child/fix/main.ts`, 'utf8');
const box = (locator) => locator.boundingBox();
const pageTop = (page) => page.evaluate(() => scrollY);

test.use({ viewport: { width: 1440, height: 900 } });

test('expanded, a reader edits, runs and sees it all; Escape puts everything back', async ({
  openSample,
  page,
}) => {
  const sandbox = await openSample(`${lesson}#child`);
  const original = await sandbox.code();
  await sandbox.edit();
  await expect(sandbox.monaco).toBeVisible();
  await sandbox.button('Expand').scrollIntoViewIfNeeded();
  const before = await box(sandbox.root);
  await sandbox.button('Expand').click();
  await expect(page.getByRole('dialog')).toHaveId('child');
  expect(await box(sandbox.root)).toEqual({ x: 0, y: 0, width: 1440, height: 900 });
  const result = sandbox.root.getByRole('region', { name: 'Result' });
  await expect(result).toContainText('Recorded output');

  const top = await pageTop(page);
  await sandbox.write(fix);
  await sandbox.run();
  const parts = ['.lab-editor', '[data-action=run]', '[role=log]', '.lab-verdict', '.lab-pictures'];
  for (const part of parts) await expect(sandbox.root.locator(part)).toBeInViewport({ ratio: 1 });
  expect((await box(sandbox.verdict)).x).toBeGreaterThan(700);
  await result.hover();
  await page.mouse.wheel(0, 3000);
  expect(await pageTop(page)).toBe(top);

  await page.keyboard.press('Escape');
  await expect(sandbox.button('Expand')).toBeFocused();
  expect((await box(sandbox.root)).y).toBeCloseTo(before.y, 0);
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'pass');
  await expect(sandbox.lines).toHaveText(['Total: 120 EUR']);
  await sandbox.edit();
  await page.keyboard.press('ControlOrMeta+z');
  expect(await sandbox.code()).toBe(original);
});

test('the divider moves, the text grows, and the editor keeps its own Escape', async ({
  openSample,
  page,
}) => {
  const sandbox = await openSample(`${lesson}?view=expanded#child`);
  const divider = sandbox.root.getByRole('separator');
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(500, 400);
  await page.mouse.up();
  expect((await box(divider)).x).toBeCloseTo(500, 0);
  await divider.press('End');
  expect((await box(divider)).x).toBeCloseTo(1080, 0);

  await sandbox.edit();
  const line = sandbox.monaco.locator('.view-line').first();
  await expect(line).toHaveCSS('height', '22px');
  await sandbox.button('Larger text').click();
  await sandbox.button('Larger text').click();
  await expect(line).toHaveCSS('height', '33px');
  await expect(sandbox.root.locator('.lab-result .lab-output').last()).toHaveCSS(
    'font-size',
    '21px',
  );

  await sandbox.edit();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(sandbox.button('Run')).toBeFocused();
  await sandbox.edit();
  await page.keyboard.press('Escape');
  await expect(divider).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(divider).toHaveCount(0);
  await expect(line).toHaveCSS('height', '22px');
});

test.describe('with the plain editor', () => {
  test.use({ plainEditor: true });

  test('a copied link opens expanded on its tab, and the page behind is out of reach', async ({
    openSample,
    page,
  }) => {
    const sandbox = await openSample(`${lesson}#price-feed`);
    await sandbox.button('More').click();
    await sandbox.root.getByLabel('opening on').selectOption('C#');
    await sandbox.root.getByLabel('expanded').check();
    await sandbox.button('Copy link').click();
    await page.goto(await sandbox.root.getByLabel('Link to this sample').inputValue());
    const result = sandbox.root.getByRole('region', { name: 'Result' });
    await expect(result).toContainText('Recorded on .NET');
    await sandbox.tab('Fix').click();
    await expect(result).not.toContainText('Recorded on .NET');

    for (let presses = 0; presses < 25; presses++) {
      await page.keyboard.press('Tab');
      await expect(page.locator(':focus:not(#price-feed *)')).toHaveCount(0);
    }
    await sandbox.button('Close').click();
    await expect(sandbox.panel.locator('.lab-recorded')).toBeVisible();
    await expect(sandbox.root).toBeInViewport();
    await new Sandbox(page, 'child').run();
  });

  test('the playground fills the window, with its output beside the code', async ({
    openPlayground,
    page,
  }) => {
    const sandbox = await openPlayground(`console.log('top');${'\n'.repeat(200)}`);
    await sandbox.run();
    const navigation = await box(page.locator('.sidebar-pane'));
    expect(navigation.width + (await box(sandbox.root)).width).toBeGreaterThan(1380);
    await expect(sandbox.root).toBeInViewport({ ratio: 1 });
    expect((await box(sandbox.lines)).x).toBeGreaterThan(700);
    expect(await pageTop(page)).toBe(0);
  });

  test('on a phone, the toolbar is one row', async ({ openSample, openPlayground, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    for (const open of [() => openSample(`${lesson}#child`), () => openPlayground()]) {
      const sandbox = await open();
      // Both at once, since the page may still be moving as it loads.
      const [run, more] = await sandbox.root
        .locator('[data-action=run], [data-action=more]')
        .evaluateAll((buttons) => buttons.map((button) => button.getBoundingClientRect().top));
      expect(more).toBeCloseTo(run, 0);
    }
  });

  test('on a phone, Edit after Run shows the editor', async ({ openSample, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    for (const view of ['', '?view=expanded']) {
      const sandbox = await openSample(`${lesson}${view}#child`);
      await sandbox.run();
      await sandbox.root.locator('.lab-pictures').evaluate((node) => node.scrollIntoView());
      await expect(sandbox.panel.locator('.lab-files')).not.toBeInViewport({ ratio: 0.2 });
      await sandbox.button('Edit').click();
      await expect(sandbox.panel.getByRole('textbox')).toBeFocused();
      expect((await box(sandbox.panel.getByRole('textbox'))).y).toBeGreaterThanOrEqual(0);
      await expect(sandbox.panel.getByRole('textbox')).toBeInViewport({ ratio: 0.5 });
    }
  });

  test('Back closes it, and Close leaves nothing more to go back through', async ({
    openSample,
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await page.goto('/objects/');
    const sandbox = await openSample(`${lesson}#child`);
    await sandbox.button('Expand').scrollIntoViewIfNeeded();
    await page.evaluate(() => scrollBy(0, -100));
    const { y } = await box(sandbox.root);
    for (const close of [() => page.goBack(), () => sandbox.button('Close').click()]) {
      for (let times = 0; times < 2; times++) {
        await sandbox.button('Expand').click();
        await expect(sandbox.root).toHaveAttribute('data-expanded');
        await close();
        await expect(sandbox.root).not.toHaveAttribute('data-expanded');
        await expect(page).toHaveURL(`${lesson}#child`);
        expect((await box(sandbox.root)).y).toBeCloseTo(y, 0);
      }
    }
    await page.waitForFunction(
      () => history.scrollRestoration === 'auto' && navigation.canGoForward,
    );
    await page.goBack();
    await expect(page).toHaveURL('/objects/');
  });

  test('closing does not bring back the link that the playground opened with', async ({
    openPlayground,
    page,
  }) => {
    const sandbox = await openPlayground('// linked');
    await sandbox.button('Expand').click();
    await expect(sandbox.root).toHaveAttribute('data-expanded');
    await sandbox.write('// mine');
    await expect(page).toHaveURL('/playground/');
    await sandbox.button('Close').click();
    await page.waitForFunction(() => navigation.canGoForward);
    await expect(page).toHaveURL('/playground/');
    expect(await sandbox.code()).toBe('// mine');
  });

  test('on a narrow screen, Run stays in reach and the result comes into view', async ({
    openPlayground,
    openSample,
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    for (const open of [
      () => openPlayground(`console.log('top');${'\n'.repeat(70)}`),
      () => openSample(`${lesson}#price-feed`),
      () => openSample(`${lesson}?view=expanded#child`),
    ]) {
      const sandbox = await open();
      await expect(sandbox.button('Run')).toBeInViewport({ ratio: 1 });
      await sandbox.run();
      await expect(sandbox.lines.first()).toBeInViewport({ ratio: 1 });
      await expect(sandbox.button('Run')).toBeInViewport({ ratio: 1 });
    }
  });
});
