import { readFileSync } from 'node:fs';
import { expect, Sandbox, test } from './fixtures.ts';

const demo = '/objects/early-reads/#child';

test.use({ plainEditor: true });

function countRequestsToPersist() {
  window.asked = 0;
  navigator.storage.persist = async () => ++window.asked > 0;
}

test('the first save asks the browser to keep the storage, and My work says so', async ({
  openSample,
  page,
}) => {
  await page.addInitScript(countRequestsToPersist);
  const sandbox = await openSample(demo);
  await sandbox.edit();
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await page.keyboard.type('// mine');
  expect(await page.evaluate(() => window.asked)).toBe(1);
  await page.goto('/my-work/');
  await expect(page.locator('main')).toContainText(/seven days.*has agreed to keep/s);
});

test.describe('in a browser that would prompt', () => {
  test.use({ userAgent: 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0' });

  test('nothing is asked', async ({ page }) => {
    await page.addInitScript(countRequestsToPersist);
    await page.goto('/my-work/');
    await expect(page.getByRole('heading', { name: 'Saved code' })).toBeVisible();
    await expect(page.locator('main')).toContainText('has not promised to keep');
    expect(await page.evaluate(() => window.asked)).toBe(0);
  });
});

test('an embed exports its own work', async ({ page, baseURL }) => {
  await page.goto('/catalog.json');
  await page.setContent(
    `<iframe src="${baseURL}/embed/objects/early-reads/child/" width="900" height="900"></iframe>`,
  );
  const sandbox = new Sandbox(page.frameLocator('iframe'), 'child');
  await sandbox.edit();
  await page.keyboard.type('// embedded');
  await sandbox.button('More').click();
  const download = page.waitForEvent('download');
  await sandbox.button('Export my work').click();
  const { drafts } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(drafts.map(({ files }) => files['main.ts'])).toEqual([
    expect.stringMatching(/^\/\/ embedded/),
  ]);
});

test('saved work that changed a read-only file opens whole, and the original runs', async ({
  openSample,
  page,
}) => {
  const path = 'servers/outages/bike-hire';
  const main = readFileSync(`tests/fixture-course/${path}/fix/main.ts`, 'utf8');
  const files = { 'main.ts': main, 'bikes.ts': '// all mine' };
  const draft = {
    place: `${path}/pitfall`,
    state: 'current',
    savedAt: new Date(),
    base: '',
    files,
  };
  // A visit to a lesson leaves a record, whose key shows how this course's keys begin.
  await page.goto('/objects/early-reads/');
  await page.waitForFunction(() => Object.keys(localStorage).join().includes('last-lesson'));
  await page.evaluate((draft) => {
    const visit = Object.keys(localStorage).find((key) => key.endsWith('last-lesson'));
    localStorage.setItem(
      visit.replace('last-lesson', `draft:${draft.place}:a`),
      JSON.stringify(draft),
    );
  }, draft);
  const sandbox = await openSample('/servers/outages/#bike-hire');
  await expect(sandbox.notices).toContainText(/changes bikes\.ts.*use the original/);
  await sandbox.tab('bikes.ts').click();
  expect(await sandbox.code()).toBe('// all mine');
  await sandbox.run();
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'pass');
  await sandbox.button('Restore the original').click();
  expect(await sandbox.code()).toContain('class Refusal');
});
