import { readFileSync } from 'node:fs';
import { faultyHost } from '../support/faulty-host.ts';
import { untilQuiet } from '../support/until-quiet.ts';
import { expect, Sandbox, test } from './fixtures.ts';

const lesson = '/servers/outages/';
const RUN_LINE = '// Run: dotnet run twin.cs\n';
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
  await expect(sandbox.panel).toContainText('Run uses Express 5.');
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

test('a framework’s twin runs, is edited, saved and stepped, and loads only on Run', async ({
  page,
  site,
}) => {
  const host = await faultyHost(site.dir);
  const packages = () => host.served.filter((path) => path.includes('packages/npm/'));
  const { runs } = JSON.parse(sourceOf('twin.express.recorded.json'));
  await page.route('**/_astro/monaco-editor*', (route) => route.abort());
  await page.goto(`${host.origin}${lesson}?tab=express#reach`);
  const sandbox = new Sandbox(page, 'reach');
  await sandbox.edit();
  await untilQuiet(() => host.served.length);
  expect(packages()).toEqual([]);

  const sendMore = host.trickle(/npm\/express\.json/, 2);
  await sandbox.pressRun();
  await expect(sandbox.notices).toContainText(/Downloading Express, about \d+ KB: \d+% so far/);
  await expect.poll(sendMore).toBe(false);
  expect((await sandbox.driver.linesAtEnd()).join('\n')).toBe(runs.at(-1).output);
  await expect(sandbox.root).not.toHaveAttribute('data-verdict');
  await expect(sandbox.panel.getByText(/^Recorded on .*Express 4/)).toBeVisible();
  host.recover();

  await sandbox.write(`console.log('mine');\n${sourceOf('twin.express.mts')}`);
  await page.goto(`${host.origin}${lesson}?tab=express&step=main.ts:1#reach`);
  await sandbox.button('Try it in my code').click();
  await expect(sandbox.root).toHaveAttribute('data-at', 'main.ts:1');
  expect((await sandbox.run())[0]).toBe('mine');
  await sandbox.tab('Pitfall').click();
  await sandbox.run();
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');

  await page.goto(`${host.origin}/embed${lesson}reach/?tab=nestjs`);
  const recorded = JSON.parse(sourceOf('twin.nestjs.recorded.json')).runs[0].output;
  expect((await sandbox.run()).join('\n')).toBe(recorded);
  host.close();
});

const reads = '/objects/early-reads/';

test('a C# twin folds its harness away, and Copy and Download give the whole file', async ({
  openSample,
  page,
}) => {
  const sandbox = await openSample(`${reads}?tab=csharp#price-feed`);
  const whole = RUN_LINE + readFileSync(`tests/fixture-course${reads}price-feed/twin.cs`, 'utf8');
  const shown = sandbox.panel.getByRole('group', { name: 'Pitfall' });
  await expect(shown).toHaveText(/^class Holding.*\}$/s);
  await expect(sandbox.panel).not.toContainText(/#:property|#region|class PriceFeed/, {
    useInnerText: true,
  });
  await expect(page.locator('.lab-listing .lab-code')).toHaveText(await shown.textContent());

  await sandbox.button('Copy').click();
  await expect(sandbox.button('Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(whole);
  const download = page.waitForEvent('download');
  await sandbox.button('Download').click();
  expect((await download).suggestedFilename()).toBe('twin.cs');
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(whole);
});

test('“I write C#” is remembered, and a link that names a tab wins over it', async ({
  openSample,
  page,
}) => {
  const sandbox = await openSample(`${reads}#price-feed`);
  const choice = page.getByRole('switch', { name: 'I write C#' });
  const section = page.getByRole('link', { name: 'Go to the C# section' });
  const expectTab = (name) => expect(sandbox.tab(name)).toHaveAttribute('aria-selected', 'true');
  await expect(section).toBeHidden();
  await choice.check();
  await expectTab('C#');
  await page.reload();
  await expectTab('C#');
  await expect(section).toHaveAttribute('href', '#in-c');
  await expect(sandbox.panel).toContainText('is a recording');
  await sandbox.button('Run the TypeScript').click();
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');

  for (const [query, tab] of [
    ['tab=fix', 'Fix'],
    ['tab=pitfall', 'Pitfall'],
    ['step=main.ts:7', 'Pitfall'],
    ['', 'C#'],
  ]) {
    await page.goto(`${reads}?${query}#price-feed`);
    await expect(choice).toBeChecked();
    await expectTab(tab);
  }
  await choice.uncheck();
  await expectTab('Pitfall');
  await page.reload();
  await expect(choice).not.toBeChecked();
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
    const code = page.locator(
      '#outages--reach [data-panel=csharp] [data-whole-file] .lab-code code',
    );
    expect(await code.textContent()).toBe(RUN_LINE + sourceOf('twin.cs'));
  });
});
