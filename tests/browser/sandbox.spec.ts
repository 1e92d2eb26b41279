import { expect, test } from './fixtures.ts';

const demo = '/objects/early-reads/#price-feed';
const challenge = '/objects/early-reads/#chat-room';

test.use({ plainEditor: true });

test('shows the recording until Run, then the run and its verdict', async ({ openSample }) => {
  const sandbox = await openSample(demo);
  await expect(sandbox.root).toHaveAttribute('data-state', 'idle');
  await expect(sandbox.panel.locator('.lab-recorded')).toContainText(/Recorded output.*NaN/s);
  await expect(sandbox.panel.locator('del').nth(1)).toContainText('feed.subscribe(this)');
  await expect(sandbox.page.locator('iframe')).toHaveCount(0);

  expect(await sandbox.run()).toEqual(['holding is worth NaN', 'holding is worth 410']);
  await expect(sandbox.panel.locator('.lab-recorded')).toBeHidden();
  await expect(sandbox.verdict).toHaveText(/^Check failed · \d of \d met$/, { useInnerText: true });
  await sandbox.verdict.getByText('Check failed').click();
  await expect(sandbox.verdict.getByRole('listitem')).toHaveText([
    /^Not met: a new holding shows its worth at once: .*got 'holding is worth NaN'/,
    'Met: it follows later prices',
  ]);
});

test('edits survive a look at the fix, and Reset can be undone', async ({ openSample }) => {
  const sandbox = await openSample(demo);
  const original = await sandbox.code();
  await sandbox.write('console.log("mine");');
  await sandbox.page.keyboard.press('ControlOrMeta+Enter');
  await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');

  await sandbox.tab('Pitfall').press('ArrowRight');
  await expect(sandbox.tab('Fix')).toHaveAttribute('aria-selected', 'true');
  await expect(sandbox.root).not.toHaveAttribute('data-verdict');
  await sandbox.tab('Pitfall').click();
  await expect(sandbox.lines).toHaveText(['mine']);

  await sandbox.button('Reset').click();
  await expect(sandbox.root).not.toHaveAttribute('data-verdict');
  await expect(sandbox.panel.locator('textarea')).toHaveValue(original);
  await sandbox.button('Undo').click();
  await expect(sandbox.panel.locator('textarea')).toHaveValue('console.log("mine");');
});

test('code edited during a run gets no verdict from that run', async ({ openSample, page }) => {
  const { promise: edited, resolve } = Promise.withResolvers();
  await page.route('**/lab/check.json', (route) => edited.then(() => route.continue()));
  const sandbox = await openSample(demo);
  await sandbox.button('Run').click();
  await sandbox.write('// changed');
  resolve();
  await expect(sandbox.root).toHaveAttribute('data-state', 'done');
  await expect(sandbox.root).not.toHaveAttribute('data-verdict');
});

test('a failed download is explained, and the next Run works', async ({ openSample, page }) => {
  await page.route('**/runtime/worker.js', (route) => route.abort());
  const sandbox = await openSample(demo);
  await sandbox.run();
  await expect(sandbox.notices).toContainText('could not be downloaded');
  await page.unroute('**/runtime/worker.js');
  expect(await sandbox.run()).toHaveLength(2);
});

test('the C# tab is labelled as recorded, with its runtime', async ({ openSample }) => {
  const sandbox = await openSample(demo);
  await sandbox.tab('C#').click();
  await expect(sandbox.panel).toContainText(/Recorded on \.NET 10\.\d+\.\d+.*holding is worth 0/s);
  await expect(sandbox.button('Run')).toBeHidden();
});

test('a challenge hides its hints and its fix until asked', async ({ openSample }) => {
  const sandbox = await openSample(challenge);
  const hint = sandbox.root.getByText('Which line makes the announcement');
  await expect(hint).toBeHidden();
  await expect(sandbox.tab('Fix')).toHaveCount(0);
  await expect(sandbox.panel.locator('del')).toHaveCount(0);
  await sandbox.root.getByText('Hint 1').click();
  await expect(hint).toBeVisible();
  await sandbox.button('Show the fix').click();
  await expect(sandbox.panel).toContainText('room.add(new Member(name))');
});

test('a prediction explains a choice only once it is made', async ({ page }) => {
  await page.goto('/objects/early-reads/');
  const prediction = page.locator('#peek');
  await expect(prediction.getByText('Yes, that is what it prints')).toBeHidden();
  await prediction.locator('summary', { hasText: 'ReferenceError' }).click();
  await expect(prediction.getByText('no such guard')).toBeVisible();
  await prediction.locator('summary', { hasText: 'seat undefined' }).click();
  await prediction.getByRole('link', { name: 'Open it in the playground' }).click();
  await expect(page.locator('textarea')).toHaveValue(/class Ticket/);
});

async function expectWholeSample(sandbox) {
  for (const name of ['pitfall', 'fix']) {
    const panel = sandbox.root.locator(`[data-panel=${name}]`);
    await expect(panel.locator('.lab-code:visible')).toHaveCount(2);
    await expect(panel.locator('.lab-recorded')).toBeVisible();
  }
  await expect(sandbox.button('Run')).toBeHidden();
}

test('print shows the sample whole, even after a run', async ({ openSample, page }) => {
  const sandbox = await openSample(demo);
  await sandbox.run();
  await page.emulateMedia({ media: 'print' });
  await expectWholeSample(sandbox);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });
  test('the sample is shown whole', async ({ openSample }) => {
    await expectWholeSample(await openSample(demo));
  });
});

test('print shows the reader’s edits', async ({ openSample, page }) => {
  const sandbox = await openSample(demo);
  await sandbox.write('// mine');
  await page.emulateMedia({ media: 'print' });
  const printed = await sandbox.panel.innerText();
  expect(printed).toMatch(/main\.ts \(your version\)\s+\/\/ mine/);
  expect(printed).not.toContain('feed.subscribe(this)');
});

test('the toolbar shows a control only when it is of use', async ({ openSample, page }) => {
  const sandbox = await openSample(demo);
  const controls = sandbox.root.locator('.lab-toolbar > :visible');
  await expect(controls).toHaveText(['Run', 'Stop', 'Step through', 'Reset', 'Edit', 'More']);
  await sandbox.edit();
  await expect(controls).toHaveText(['Run', 'Stop', 'Step through', 'Reset', 'More']);
  const name = sandbox.root.getByRole('textbox', { name: 'New file name' });
  await expect(sandbox.button('Add file')).toBeVisible();
  await expect(name).toBeHidden();
  await sandbox.button('Add file').click();
  await expect(name).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(name).toBeHidden();
});

test('an error’s line is a link in code that is not being edited', async ({ openSample }) => {
  const sandbox = await openSample('/objects/module-loops/#entry-point');
  await sandbox.run();
  const link = sandbox.lines.getByRole('link').first();
  const [file, line] = (await link.textContent()).split(':');
  await link.click();
  await expect(sandbox.tab(file)).toHaveAttribute('aria-selected', 'true');
  const row = sandbox.panel.locator('.lab-file[data-active] code > *').nth(line - 1);
  await expect(row).toHaveClass('lab-marked-line');
  await expect(row).toBeInViewport();
});

test('page translation leaves all code and output alone', async ({ openSample, page }) => {
  const sandbox = await openSample(demo);
  await sandbox.run();
  await sandbox.edit();
  const translated = await page
    .locator('main :is(pre, code, samp, textarea, .lab-output, .lab-file-name)')
    .evaluateAll((all) => all.filter((one) => one.translate).map((one) => one.outerHTML));
  expect(translated).toEqual([]);
});

test('a verdict gives one error once, however many expectations it breaks', async ({
  openPlayground,
}) => {
  const checks = ['a', 'b', 'c'].map((name) => `check('${name}', () => open());`).join('\n');
  const sandbox = await openPlayground({
    'main.ts': "export function open() { throw new Error('the till is shut'); }",
    'check.ts': `import { check } from 'lab/check';\nimport { open } from './main.ts';\n${checks}`,
  });
  await sandbox.run();
  await expect(sandbox.verdict.getByRole('listitem')).toHaveText([
    /the till is shut/,
    /same error as above$/,
    /same error as above$/,
  ]);
});

test('Stop and Reset recede while they would do nothing, and no button moves', async ({
  openSample,
  page,
}) => {
  const sandbox = await openSample('/objects/early-reads/#price-feed');
  const looks = () =>
    sandbox.root
      .locator('.lab-toolbar > button')
      .evaluateAll((buttons) =>
        buttons
          .slice(0, 4)
          .map((one) => [one.offsetLeft, getComputedStyle(one).borderColor !== 'rgba(0, 0, 0, 0)']),
      );
  await expect(sandbox.button('Reset')).toBeVisible();
  const before = await looks();
  expect(before.map(([, framed]) => framed)).toEqual([true, false, true, false]);
  await sandbox.write('setInterval(() => {}, 100);');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(looks).toEqual(before.map(([left]) => [left, true]));
});

test('a run restyles its own sandbox, and not the whole page', async ({ openSample, browser }) => {
  const sandbox = await openSample(challenge);
  await sandbox.edit();
  await sandbox.run();
  await browser.startTracing(sandbox.page, { categories: ['devtools.timeline'] });
  await sandbox.driver.run();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const restyled = traceEvents.flatMap(({ name, args }) =>
    name === 'UpdateLayoutTree' ? args.elementCount : [],
  );
  expect(restyled).not.toEqual([]);
  // One `:has()` in the wrong place does this: see src/styles/workbench-page.css.
  expect(Math.max(...restyled)).toBeLessThan(await sandbox.root.locator('*').count());
});
