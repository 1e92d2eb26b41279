import { readFileSync } from 'node:fs';
import { expect, Sandbox, test } from './fixtures.ts';

const lesson = '/servers/outages/';
const sourceOf = (file) => readFileSync(`tests/fixture-course${lesson}reach/${file}`, 'utf8');

test('a link opens a framework twin, with each run and how to repeat it', async ({ page }) => {
  await page.goto('/servers/outages/?tab=express#reach');
  const sandbox = new Sandbox(page, 'reach');
  await expect(sandbox.root.getByRole('tablist', { name: 'Version' }).getByRole('tab')).toHaveText([
    'Pitfall',
    'Fix',
    'C#',
    'NestJS',
    'Express',
  ]);
  await expect(sandbox.tab('Express')).toHaveAttribute('aria-selected', 'true');
  await expect(sandbox.panel).toContainText(
    /Express 4\..*unhandled rejection.*Express 5\..*async 503/s,
  );
  await expect(sandbox.button('Run')).toBeHidden();
  await sandbox.panel.getByText('Run it yourself').click();
  await expect(sandbox.panel.getByText('npm install express@4.')).toBeVisible();
});

test("a twin's code is fetched with its tab, tried again after a failure, and copied", async ({
  openSample,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const sandbox = await openSample(`${lesson}#reach`);
  await page.route('**/twins/**', (route) => route.abort(), { times: 1 });
  await sandbox.tab('NestJS').click();
  await expect(sandbox.panel).toContainText(/could not be downloaded.*guard 503/s);

  await sandbox.tab('C#').click();
  await sandbox.tab('NestJS').click();
  await sandbox.panel.getByRole('button', { name: 'Copy' }).click();
  await expect(sandbox.panel.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    sourceOf('twin.nestjs.mts'),
  );
  await expect(sandbox.panel).not.toContainText('could not be downloaded');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test("a lesson has a twin's output, and links to its code", async ({ page }) => {
    await page.goto(lesson);
    const panel = page.locator('#reach [data-panel=express]');
    await expect(panel.getByText('/async unhandled rejection')).toBeVisible();
    await panel.getByRole('link', { name: 'Open twin.express.mts' }).click();
    await expect(page).toHaveURL(/embed/);
    expect(await panel.locator('.lab-code code').textContent()).toBe(sourceOf('twin.express.mts'));
  });

  test("a printable chapter has every twin's code", async ({ page }) => {
    await page.goto('/print/servers/');
    await expect(page.locator('[data-twin]')).toHaveCount(0);
    const code = page.locator('#outages--reach [data-panel=csharp] .lab-code code');
    expect(await code.textContent()).toBe(sourceOf('twin.cs'));
  });
});
