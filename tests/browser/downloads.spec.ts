import { readFileSync } from 'node:fs';
import { playgroundUrl } from '../support/built-site.ts';
import { FAULTS, faultyHost } from '../support/faulty-host.ts';
import { SECOND_SAMPLE } from '../support/fixture-builds.ts';
import { choose, expectNoViolations, file, rowsOf } from './class-results.ts';
import { test as base, expect, Sandbox } from './fixtures.ts';

const test = base.extend({
  host: async ({ site }, use) => {
    const host = await faultyHost(site.dir);
    await use(host);
    host.close();
  },
  baseURL: ({ host }, use) => use(host.origin),
});

const LESSON = '/objects/early-reads/';
const stored = (name) => readFileSync(`tests/stored-formats/${name}-v1.json`, 'utf8');
const { exercise } = JSON.parse(stored('exercise'));
const EXERCISE_LIST = `#v=1&count=1&lessons=${exercise.slice(1)}`;
const LESSON_LIST = '#v=1&count=1&lessons=objects/early-reads';
const HAND_IN = JSON.stringify({
  ...JSON.parse(stored('hand-in')),
  format: 'lifecycle-lab-work/pocket-course',
});
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).first().click();

async function openDemo(page, id = 'price-feed', lesson = LESSON) {
  await page.goto(`${lesson}#${id}`);
  return new Sandbox(page, id);
}

async function openCode(page, source) {
  await page.goto(playgroundUrl(source));
  return new Sandbox(page, 'playground');
}

// Each of these begins something that needs downloads, and gives the check that it has worked.

async function run(page) {
  const sandbox = await openDemo(page);
  await sandbox.pressRun();
  return async () => {
    await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
    await expect(sandbox.root.locator('.lab-pictures > :not(p)')).toBeVisible();
  };
}

const runCode = (source) => async (page) => {
  const sandbox = await openCode(page, source);
  await sandbox.pressRun();
  return () => expect(sandbox.lines).toHaveText(['42']);
};
const runEdit = runCode('console.log(6 * 7);');

async function followLink(page) {
  const sandbox = await openCode(page, '// linked');
  return () => expect.poll(() => sandbox.code()).toBe('// linked');
}

const typeCheck = (source) => async (page) => {
  const sandbox = await openCode(page, source);
  return async () => {
    await sandbox.root.locator('.view-line').getByText('wrong').waitFor();
    await expect(sandbox.root.locator('.squiggly-error')).toHaveCount(1);
  };
};
const edit = typeCheck('const wrong: string = 1;');

const pressing =
  (names, shows, ...where) =>
  async (page) => {
    const { root } = await openDemo(page, ...where);
    for (const name of names) await root.getByText(name, { exact: true }).first().click();
    return () => expect(root.getByText(shows).first()).toBeVisible();
  };

async function search(page) {
  await page.goto('/glossary/');
  await press(page, 'Search');
  return async () => {
    await page.getByRole('dialog').getByRole('textbox').fill('constructor');
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText(/^\d+ pages?$/);
  };
}

async function query(page) {
  await search(page);
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill('constructor');
  return () => expect(dialog.getByRole('status')).toHaveText(/^\d+ pages?$/);
}

const visit = (url, shows) => async (page) => {
  await page.goto(url);
  return () => expect(page.getByText(shows)).toBeVisible();
};

const MONACO = { monaco: true };

/** Every kind of thing that a page fetches: its path, and what needs it. */
const KINDS = {
  'a compiled sample': [/\/samples\//, run],
  'the runner': [/runtime\/worker\.js/, run],
  'a lab package': [/lab\/check\.json/, run],
  'a picture': [/_astro\/picture\./, run],
  'a part of the environment': [/runtime\/packages\//, runEdit],
  'a library': [
    /packages\/.*rxjs/,
    runCode("import { of } from 'rxjs'; of(42).subscribe(console.log);"),
  ],
  'the small compiler': [/compiler\.worker/, runEdit],
  'the full compiler': [
    /typescript\.worker/,
    runCode('namespace A { export const b = 42; } console.log(A.b);'),
  ],
  'the script that opens a link': [/_astro\/projects-start\./, followLink],
  'a feature’s script': [/_astro\/panel\./, pressing(['More'], 'Download zip')],
  'a script that a feature imports': [/_astro\/result\./, pressing(['More'], 'Download zip')],
  'the stepper’s compiler': [/compiler\.worker/, pressing(['Step through'], 'Next')],
  'the zip’s kit': [/download-kit/, pressing(['More', 'Download zip'], /Unpack it/)],
  'a twin’s code': [/\/twins\//, pressing(['C#'], /^Copy$/)],
  Monaco: [/monaco-editor/, edit, MONACO],
  'Monaco’s own import': [/tsMode/, edit, MONACO],
  'the language service': [/language-service/, edit, MONACO],
  'the types of lab modules': [/lab-sources/, edit, MONACO],
  'a library’s types': [
    /library-types/,
    typeCheck("import { of } from 'rxjs';\nconst wrong: string = of(1), right = of;"),
    MONACO,
  ],
  'search’s script': [/_astro\/dialog\./, search],
  'search’s index': [/search\/index\.json/, query],
  'the catalog of a reading list': [
    /catalog\.json/,
    visit(`/reading-list/${LESSON_LIST}`, 'solved 0 of 1'),
  ],
  'the catalog of /results/': [/catalog\.json/, visit(`/results/${LESSON_LIST}`, '1 challenge.')],
  'a challenge of /results/': [/^\/embed\//, visit(`/results/${LESSON_LIST}`, '1 challenge.')],
};

/** Lets the page's time pass, but only while a faulty request is what it waits for. */
async function outwait(page, host, notice) {
  await expect.poll(() => host.failed.length).toBeGreaterThan(0);
  await expect(async () => {
    await page.clock.fastForward(10_000);
    await expect(notice).toBeVisible({ timeout: 700 });
  }).toPass({ intervals: [0] });
}

function testRetry(kind, faultName) {
  const [pattern, begin, { monaco = false } = {}] = KINDS[kind];
  const { answer, says, stalls } = FAULTS[faultName];
  test.describe(() => {
    test.use({ plainEditor: !monaco });
    test(`${kind} meets ${faultName}: the cause is named, and a retry works`, async ({
      page,
      host,
    }) => {
      if (stalls) await page.clock.install();
      host.fail(pattern, answer);
      const expectSuccess = await begin(page);
      await page.evaluate(() => (window.stayed = true));
      const notice = page.getByText(says).last();
      if (stalls) await outwait(page, host, notice);
      await expect(notice).toBeVisible();
      await expect(page.getByText(/No page has|This browser could not|was updated/)).toHaveCount(0);

      host.recover();
      await notice.locator('..').getByRole('button', { name: 'Try again' }).click();
      await expectSuccess();
      await expect(notice).toBeHidden();
      expect(await page.evaluate(() => window.stayed)).toBe(true);
    });
  });
}

// The sign-in page is cacheable, so it tests both what a kind accepts and its way past the cache.
for (const kind of Object.keys(KINDS)) testRetry(kind, 'a sign-in page');

// The other faults are met before the kinds part ways, or by one of these checks of content.
for (const [fault, kinds] of Object.entries({
  'a dropped connection': ['search’s index'],
  'a 404': ['a feature’s script'],
  'a 503': ['a lab package'],
  'a sign-in page with the file’s type': ['the runner', 'a script that a feature imports'],
  'half a file': ['the runner', 'the small compiler', 'a picture', 'search’s index'],
  'other JSON': [
    'a compiled sample',
    'a lab package',
    'the zip’s kit',
    'a twin’s code',
    'search’s index',
    'the catalog of /results/',
  ],
  'a stall before the headers': ['the runner', 'search’s script', 'a challenge of /results/'],
  'a stall in mid-body': ['a script that a feature imports', 'search’s index'],
})) {
  for (const kind of kinds) testRetry(kind, fault);
}

test.describe(() => {
  test.use({ plainEditor: true });

  test('Stop and then Run asks afresh for what had stalled, and keeps the edit', async ({
    page,
    host,
  }) => {
    host.fail(/compiler\.worker/, FAULTS['a stall before the headers'].answer);
    await page.clock.install();
    const sandbox = await openDemo(page);
    await sandbox.write('console.log(6 * 7);');
    await sandbox.pressRun();
    await expect.poll(() => host.failed).toHaveLength(1);
    await sandbox.button('Stop').click();
    host.recover();
    expect((await sandbox.run())[0]).toBe('42');
    expect(host.served).toContain(host.failed[0]);
  });

  test('a slow download shows its progress, and is never cut off', async ({ page, host }) => {
    const sendPart = host.trickle(/lab\/check\.json/, 4);
    await page.clock.install();
    const expectSuccess = await run(page);
    const notices = new Sandbox(page, 'price-feed').notices;
    await expect.poll(() => host.failed).toHaveLength(1);
    await page.waitForLoadState('load');
    let shown = '';
    while (sendPart()) {
      await expect(notices).toHaveText(
        /^What this run needs is still downloading: [1-9]\d* KB so far\.$/,
      );
      await expect(notices).not.toHaveText(shown);
      shown = await notices.textContent();
      await page.clock.fastForward(10_000);
    }
    await expectSuccess();
    await expect(notices).toBeEmpty();
    expect(host.failed).toHaveLength(1);
  });

  test('a check for a new release that stalls does not hold up the cause', async ({
    page,
    host,
  }) => {
    const sandbox = await openDemo(page, SECOND_SAMPLE);
    host.fail(/\/samples\//, FAULTS['a 404'].answer);
    host.fail(/early-reads\/$/, FAULTS['a stall before the headers'].answer);
    await sandbox.run();
    await expect(sandbox.notices).toContainText(FAULTS['a 404'].says);
  });

  test('a later failure leaves the button of the notice under the reader’s hand', async ({
    page,
    host,
  }) => {
    const sandbox = await openDemo(page);
    const tryAgain = sandbox.button('Try again');
    host.fail(/_astro\/.*\.js/, FAULTS['a 503'].answer);
    await sandbox.button('More').click();
    await expect(sandbox.root.getByText(/^The More menu/)).toBeVisible();
    await tryAgain.focus();
    await sandbox.button('Step through').dispatchEvent('click');
    await expect(sandbox.root.getByText(/^The More menu/)).toBeHidden();
    await expect(tryAgain).toBeFocused();
    host.recover();
    await page.keyboard.press('Enter');
    await expect(sandbox.root).toHaveAttribute('data-steps');
  });

  test('the notice that search did not come can be put away', async ({ page, host }) => {
    const { answer, says } = FAULTS['a 503'];
    host.fail(/_astro\/dialog\./, answer);
    await search(page);
    await expect(page.getByText(says)).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByText(says)).toBeHidden();
  });

  test('a sign-in page in place of everything is no new release', async ({ page, host }) => {
    const sandbox = await openDemo(page, SECOND_SAMPLE);
    host.fail(/./, FAULTS['a sign-in page'].answer);
    await sandbox.run();
    await expect(sandbox.notices).toContainText(FAULTS['a sign-in page'].says);
    await expectNoViolations(page);
  });

  test('the site’s own exception is named as its fault, and logged', async ({ page }) => {
    const logged = [];
    page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
    const sandbox = await openDemo(page);
    await page.evaluate(() => {
      const { MessageChannel } = window;
      window.MessageChannel = function () {
        window.MessageChannel = MessageChannel;
        throw new TypeError('a bug in the site');
      };
    });
    await sandbox.run();
    await expect(sandbox.notices).toContainText('own code failed (TypeError: a bug in the site)');
    await expect(sandbox.notices).not.toContainText(/download|connection/);
    expect(logged.join()).toContain('TypeError: a bug in the site');
    await sandbox.run();
    await expect(sandbox.root).toHaveAttribute('data-verdict', 'fail');
  });

  for (const [what, pattern] of [
    ['the catalog', /catalog\.json/],
    ['the compiler', /compiler\.worker/],
  ]) {
    test(`files dropped on /results/ while ${what} fails are graded after a retry`, async ({
      page,
      host,
    }) => {
      host.fail(pattern, FAULTS['a 503'].answer);
      await page.goto(`/results/${EXERCISE_LIST}`);
      await page.getByText(/1 challenge\.|could not be downloaded/).waitFor();
      await choose(page, [file('zoe.json', HAND_IN)]);
      await page.getByText(/Your files will be checked|Checking file 1/).waitFor();
      await expect(page.getByText(FAULTS['a 503'].says)).toBeVisible();
      expect(await rowsOf(page)).toEqual([]);
      host.recover();
      await press(page, 'Try again');
      await expect(page.getByText('Done: 1 student')).toBeVisible();
      expect(await rowsOf(page)).toEqual([['Zoë 李', 'Passed', '1 of 1']]);
    });
  }
});

// A service worker has its own clock, so the stall is really waited for.
for (const [what, pattern, fault] of [
  ['its worker', /offline-worker/, 'a sign-in page'],
  ['a file', /lab\/check\.json/, 'a sign-in page'],
  ['a page', /^\/glossary\/$/, 'half a file'],
  ['a file', /lab\/check\.json/, 'a stall in mid-body'],
]) {
  test(`the offline copy, when ${what} meets ${fault}, says so and saves at the next try`, async ({
    page,
    host,
  }) => {
    host.fail(pattern, FAULTS[fault].answer);
    await page.goto('/my-work/');
    const status = page.locator('.lab-offline [role=status]');
    await press(page, 'Save for offline use');
    await expect(status).toHaveText(
      what === 'a page' ? /could not be downloaded/ : FAULTS[fault].says,
    );
    host.recover();
    await press(page, 'Save for offline use');
    await expect(status).toHaveText(/^The course is saved/);
  });
}
