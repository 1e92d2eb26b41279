import { serveSite } from '../support/built-site.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';

/** No lesson has 20 editors, so these samples' embeds are put on one page. */
async function pageOfSamples(site, count) {
  const { lessons } = await (await fetch(`${site.origin}/catalog.json`)).json();
  const samples = [...new Map(lessons.flatMap((l) => l.samples).map((s) => [s.id, s])).values()];
  const chosen = samples.slice(0, count);
  const pages = await Promise.all(
    chosen.map(async ({ embedUrl }) => (await fetch(site.origin + embedUrl)).text()),
  );
  const sandbox = /<lab-sandbox[^]*<\/lab-sandbox>/;
  const all = pages.map((html) => sandbox.exec(html)[0]).join('');
  return { ids: chosen.map(({ id }) => id), body: pages[0].replace(sandbox, () => all) };
}

export async function measureMemory(browser) {
  const site = await serveSite();
  const { ids, body } = await pageOfSamples(site, 20);
  const page = await browser.newPage();
  await page.route('**/twenty/', (route) => route.fulfill({ body, contentType: 'text/html' }));
  await page.goto(`${site.origin}/twenty/`);
  const [devtools, targets] = [
    await page.context().newCDPSession(page),
    await browser.newBrowserCDPSession(),
  ];

  async function snapshot() {
    await page.waitForTimeout(3000);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    const { targetInfos } = await targets.send('Target.getTargets');
    return {
      mb: usedSize / 1e6,
      workers: targetInfos.filter(({ type }) => type === 'worker').length,
    };
  }
  async function run(times) {
    for (let count = 0; count < times; count++) await new SandboxDriver(page, ids[0]).run();
    return snapshot();
  }
  async function openEditors(some) {
    for (const id of some) {
      await page.locator(`[id="${id}"] [data-action=edit]`).click();
      await page.locator(`[id="${id}"] .monaco-editor .view-line`).first().waitFor();
    }
    return snapshot();
  }

  // Unlike the CLS score, this also counts shifts that follow a click.
  await page.locator(`[id="${ids[0]}"] [data-action=edit]`).scrollIntoViewIfNeeded();
  await page.evaluate(() => {
    window.shift = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.shift += value;
    }).observe({ type: 'layout-shift' });
  });
  const oneEditor = await openEditors(ids.slice(0, 1));
  const shift = await page.evaluate(() => window.shift);
  const allEditors = await openEditors(ids.slice(1));
  const [warmedUp, afterRuns] = [await run(20), await run(200)];
  await page.close();
  site.close();

  const change = (from, to) =>
    `heap ${from.mb.toFixed(1)} to ${to.mb.toFixed(1)} MB, workers ${from.workers} to ${to.workers}`;
  return [
    {
      measure: 'Layout shift when an editor opens',
      result: String(shift),
      target: 'none',
      met: shift === 0,
    },
    {
      measure: 'From 1 editor to 20',
      result: change(oneEditor, allEditors),
      target: 'no more workers',
      met: allEditors.workers <= oneEditor.workers,
    },
    {
      measure: '200 more runs',
      result: change(warmedUp, afterRuns),
      target: 'no more workers, heap within 1 MB',
      met: afterRuns.workers <= warmedUp.workers && afterRuns.mb - warmedUp.mb < 1,
    },
  ];
}
