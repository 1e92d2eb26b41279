import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { choose, download, expectNoViolations, press, rowsOf } from './class-results.ts';
import { expect, Sandbox, test } from './fixtures.ts';

const fix = readFileSync('tests/fixture-course/objects/early-reads/chat-room/fix/main.ts', 'utf8');

test.use({ plainEditor: true });
test.beforeEach(({ context }) =>
  context.route('**/_astro/monaco-editor*', (route) => route.abort()),
);

test('from writing an exercise, through two hand-ins, to the table and the CSV', async ({
  page,
  browser,
  openPlayground,
}) => {
  const solution = 'export const answer = 6 * 7;';
  const task = 'Make `answer` right. <img src=x> **now**';

  const exerciseLink = await test.step('the teacher writes it, and tries it', async () => {
    const playground = await openPlayground('export const answer = 0;');
    await playground.button('More').click();
    await playground.button('Make an exercise').click();
    const form = page.getByRole('region', { name: 'Your exercise' });
    await form.getByLabel('Title').fill('The <b>answer');
    await form.getByLabel('Task').fill(task);
    await form.getByLabel('Hints').fill('Think of 7.\n\nAnd of 6.');
    await press(form, 'Copy link');
    await expect(form.getByRole('status')).toContainText('no check');
    await press(form, 'Add a check');
    await page.goto('/playground/?exercise');
    await expect(form.getByLabel('Task')).toHaveValue(task);
    await expectNoViolations(page);

    const opened = page.context().waitForEvent('page');
    await press(form, 'Try a solution');
    const trial = new Sandbox(await opened, 'exercise');
    await trial.write(solution);
    await trial.run();
    await expect(trial.root).toHaveAttribute('data-verdict', 'pass');
    await trial.page.close();
    await press(form, 'Copy link');
    return form.getByLabel('Link to this exercise').inputValue();
  });

  await page.goto('/teach/');
  await page.getByRole('checkbox', { name: 'Early reads' }).check();
  await page.getByLabel('An exercise’s link').fill(exerciseLink);
  await press(page, 'Add exercise');
  await expect(page.locator('#list-order')).toContainText('The <b>answer');
  const listLink = await page.getByLabel('Link', { exact: true }).inputValue();

  async function student(name, answer, solvesLesson) {
    const own = await browser.newPage();
    await own.route('**/_astro/monaco-editor*', (route) => route.abort());
    await own.goto(listLink);
    await expect(own.getByText('solved 0 of 2')).toBeVisible();
    await own.getByRole('link', { name: 'The <b>answer' }).click();
    const exercise = new Sandbox(own, 'exercise');
    await expect(exercise.root.locator('.lab-report p')).toHaveText([
      /^From the link/,
      'Make answer right. <img src=x> **now**',
    ]);
    await expect(exercise.root.getByText(/^Hint \d/)).toHaveCount(2);
    await expect(exercise.root.getByRole('tab')).toHaveText(['main.ts']);
    expect(await exercise.code()).toBe('export const answer = 0;');
    await exercise.write(answer);
    await exercise.run();
    await own.goto(new URL('/playground/', listLink).href);
    await expect(own.locator('textarea')).toHaveValue("console.log('Hello');\n");
    await new Sandbox(own, 'playground').write('// private');
    if (solvesLesson) {
      await own.goto(new URL('/objects/early-reads/', listLink).href);
      await new Sandbox(own, 'chat-room').write(fix);
    }
    await own.goto(listLink);
    await expect(own.getByText(`solved ${answer === solution ? 1 : 0} of 2`)).toBeVisible();
    await press(own, 'Hand in');
    await expect(own.getByText('Type your name first')).toBeVisible();
    await own.getByLabel('Your name').fill(name);
    const saved = await download(own, 'Hand in');
    await own.close();
    expect(String(saved.buffer)).not.toContain('// private');
    return saved;
  }
  const files = [
    await student('李 Zoë', solution, true),
    await student('=1+1', 'export const answer = "<img src=x>";', false),
  ];

  await page.goto('/results/');
  await page.getByLabel('The link that you handed out').fill(listLink);
  await press(page, 'Open the list');
  await expect(page.getByText('2 challenges')).toBeVisible();
  const sent = [];
  page.on('request', (request) => request.method() !== 'GET' && sent.push(request.url()));
  await choose(page, files);
  await expect(page.getByText('Done: 2 students')).toBeVisible();
  expect(await rowsOf(page)).toEqual([
    ['=1+1', 'No answer', 'Failed', '0 of 2'],
    ['李 Zoë', 'Passed', 'Passed', '2 of 2'],
  ]);
  await expect(page.locator('#misses li')).toHaveText([
    /^1 of 2 missed “main.ts exports an answer/,
  ]);
  await expectNoViolations(page);
  await press(page, 'Failed');
  await expect(page.getByRole('dialog').locator('pre')).toHaveText(/"<img src=x>"/);
  await page.keyboard.press('Escape');

  const csv = parse((await download(page, 'Download CSV')).buffer, { bom: true });
  expect(csv.map((row) => row.slice(0, 4))).toEqual([
    ['Student', expect.any(String), 'The <b>answer', 'Passed'],
    ["'=1+1", 'No answer', 'Failed', '0'],
    ['李 Zoë', 'Passed', 'Passed', '2'],
  ]);
  expect(sent).toEqual([]);
});

test('an exercise can start from a sample, and earlier words are kept', async ({
  page,
  openSample,
}) => {
  const form = page.getByRole('region', { name: 'Your exercise' });
  await page.goto('/playground/?exercise');
  await form.getByLabel('Title').fill('Mine');
  const sample = await openSample('/objects/early-reads/#chat-room');
  const title = await sample.root.locator('.lab-title').textContent();
  await sample.button('More').click();
  await sample.button('Make an exercise').click();
  await expect(form.getByLabel('Title')).toHaveValue(title.replace('Challenge ', ''));
  await expect(form.getByLabel('Task')).toHaveValue(/^Bug report\. .*`/s);
  await expect(form.getByLabel('Hints')).toHaveValue(/^Which line makes the announcement/);
  await expect(new Sandbox(page, 'playground').tab('check.ts')).toBeVisible();
  await press(form, 'Copy embed code');
  await expect(form.getByLabel('Embed code')).toHaveValue(
    /<iframe src="[^"]+\/embed\/exercise\/#x1=/,
  );
  await page.goto('/teach/');
  await press(page, 'Edit: Mine');
  await expect(form.getByLabel('Title')).toHaveValue('Mine');
});

test('a teacher’s exercise and list can each be duplicated', async ({ page }) => {
  await page.goto('/teach/');
  await page.locator('#list-title').fill('Week 1');
  await page.getByRole('button', { name: 'Duplicate: Week 1' }).click();
  await expect(page.locator('#list-title')).toHaveValue('Week 1 copy');

  await page.locator('#write-exercise[href*="#"]').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Answer');
  await page.goto('/teach/');
  await page.getByRole('button', { name: 'Duplicate: Answer' }).click();
  await expect(page.getByText('Made a copy of “Answer”, as a new exercise.')).toBeVisible();
  await page.getByRole('button', { name: 'Edit: Answer copy' }).click();
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Answer copy');
  await expect(page.locator('.lab-editor textarea')).toHaveValue('export const answer = 0;\n');
});
