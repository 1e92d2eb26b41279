import { readFileSync } from 'node:fs';
import { playgroundUrl, serveSite } from '../support/built-site.ts';
import { servePlaygroundElements } from './playground-elements.ts';
import { slowLinkTo } from './slow-link.ts';

const COLD_VISITS = 5;
const WARM_EDITS = 21;
const LESSON = '/construction/this-escapes/';
const program = readFileSync('tests/cases/typescript-syntax/main.ts', 'utf8').replace(
  /^function logged[^]*/m,
  'const stage: Stage = Stage.Open;\nconsole.log(Stage[stage]);\n',
);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs in the page: presses Run as soon as it can work, and notes when `until` appears. */
function runWhenReady({ ready, until }) {
  if (window !== top) return;
  window.finished = new Promise((resolve) => {
    let pressed = false;
    new MutationObserver(() => {
      const sandbox = document.querySelector(ready)?.closest('lab-sandbox');
      if (sandbox && !pressed) sandbox.querySelector('[data-action=run]').click();
      pressed ||= Boolean(sandbox);
      if (document.querySelector(until)) resolve(performance.now());
    }).observe(document, { subtree: true, childList: true, attributes: true });
  });
}

function noteFirstMessage() {
  window.finished = new Promise((resolve) =>
    addEventListener('message', ({ data }) => data.printed && resolve(performance.now())),
  );
}

async function coldVisits(browser, link, path, script, argument) {
  const visits = [];
  // The first visit only fills the proxy.
  for (let visit = 0; visit <= COLD_VISITS; visit++) {
    Object.assign(link, { throttled: visit > 0, bytes: 0 });
    const page = await browser.newPage();
    await page.addInitScript(script, argument);
    await page.goto(link.origin + path, { waitUntil: 'commit' });
    const ms = await page.evaluate(() => window.finished);
    if (visit > 0) visits.push({ ms, kb: link.bytes / 1000 });
    await page.close();
  }
  return { ms: median(visits.map(({ ms }) => ms)), kb: median(visits.map(({ kb }) => kb)) };
}

/** On both sides the clock starts once the edit is in. Monaco takes a paste some frames later. */
async function editOurs(source) {
  const sandbox = document.querySelector('lab-sandbox');
  const code = sandbox.querySelector('.view-lines');
  const before = code.textContent;
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', source);
  document.activeElement.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true }),
  );
  while (code.textContent === before) await new Promise((resolve) => setTimeout(resolve));

  const log = sandbox.querySelector('[role=log]');
  const start = performance.now();
  sandbox.querySelector('[data-action=run]').click();
  await new Promise((resolve) => new MutationObserver(resolve).observe(log, { childList: true }));
  return { ms: performance.now() - start, printed: log.textContent };
}

function editTheirs(source) {
  const project = document
    .querySelector('playground-ide')
    .shadowRoot.querySelector('playground-project');
  const start = performance.now();
  project.editFile(project.files[0], source);
  return new Promise((resolve) =>
    addEventListener('message', ({ data: { printed } }) => {
      if (printed) resolve({ ms: performance.now() - start, printed });
    }),
  );
}

async function selectOurCode(page) {
  await page.locator('.lab-editor').getByRole('textbox').press('ControlOrMeta+a');
}

async function warmEdits(browser, url, ready, edit, prepare) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForSelector(ready);
  await page.waitForTimeout(4000);
  const times = [];
  for (let count = 0; count < WARM_EDITS; count++) {
    await prepare?.(page);
    const source = program.replace('Stage[stage]', `Stage[stage] + ${count}`);
    const { ms, printed } = await page.evaluate(edit, source);
    if (printed !== `Open${count}`) throw new Error(`Edit ${count} printed "${printed}".`);
    times.push(ms);
    // Long enough for either side's type check to finish, as it would between a person's edits.
    await page.waitForTimeout(1000);
  }
  await page.close();
  return median(times);
}

export async function measureSpeed(browser) {
  const [site, rival] = [await serveSite(), await servePlaygroundElements(program)];
  const [ourLink, theirLink] = [await slowLinkTo(site.origin), await slowLinkTo(rival.origin)];
  const linked = playgroundUrl(program);

  const theirs = await coldVisits(browser, theirLink, '/', noteFirstMessage);
  const lesson = await coldVisits(browser, ourLink, LESSON, runWhenReady, {
    ready: 'lab-sandbox:defined',
    until: '[data-verdict]',
  });
  const playground = await coldVisits(browser, ourLink, linked, runWhenReady, {
    ready: '.lab-editor',
    until: '[role=log] > *',
  });
  const ourWarm = await warmEdits(
    browser,
    site.origin + linked,
    '.monaco-editor',
    editOurs,
    selectOurCode,
  );
  const theirWarm = await warmEdits(browser, rival.origin, 'playground-preview iframe', editTheirs);
  for (const server of [ourLink, theirLink, site, rival]) server.close();

  const row = (measure, ours, rivals, most) => ({
    measure,
    result: `${Math.round(ours)} against ${Math.round(rivals)}: ratio ${(ours / rivals).toFixed(3)}`,
    target: `ratio at most ${most}`,
    met: ours / rivals <= most,
  });
  return [
    {
      ...row('Lesson to first verdict, KB', lesson.kb, theirs.kb),
      target: 'at most 75',
      met: lesson.kb <= 75,
    },
    row('The same on the slow link, ms', lesson.ms, theirs.ms, 0.12),
    row('Playground link to first output, slow link, ms', playground.ms, theirs.ms, 0.25),
    row('Edited code to first output, warm, ms', ourWarm, theirWarm, 0.4),
  ];
}
