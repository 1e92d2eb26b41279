import { readCatalog, serveSite } from '../support/built-site.ts';
import { expectedRuns } from '../support/recordings.ts';

const CHALLENGES = 10;

/** Spread over the course, so that every chapter's kind of check is among them. */
function chooseLessons() {
  const single = readCatalog().filter(
    ({ samples }) => samples.filter(({ kind }) => kind === 'challenge').length === 1,
  );
  return Array.from(
    { length: CHALLENGES },
    (_, n) => single[Math.floor((n * single.length) / CHALLENGES)],
  );
}

/** Every answer differs. A third of them are the starter, which fails. */
function exportOf(student, lessons) {
  const drafts = lessons.map((lesson, column) => {
    const { id } = lesson.samples.find(({ kind }) => kind === 'challenge');
    const { files } = expectedRuns(lesson, id)[(student + column) % 3 ? 1 : 0];
    return {
      place: `${lesson.chapter}/${lesson.slug}/${id}/pitfall`,
      state: 'current',
      savedAt: new Date(student * 1000),
      base: '',
      files: { ...files, 'main.ts': `${files['main.ts']}// student ${student}\n` },
    };
  });
  const json = JSON.stringify({ format: 'lifecycle-lab-work', version: 1, drafts, solved: [] });
  return {
    name: `Student ${student}.json`,
    mimeType: 'application/json',
    buffer: Buffer.from(json),
  };
}

async function gradeClass(browser, site, students) {
  const lessons = chooseLessons();
  const page = await browser.newPage();
  const names = lessons.map(({ chapter, slug }) => `${chapter}/${slug}`);
  await page.goto(`${site.origin}/results/#v=1&lessons=${names}`);
  await page.getByText(`${CHALLENGES} challenges`).waitFor();
  const files = Array.from({ length: students }, (_, student) => exportOf(student, lessons));

  const start = performance.now();
  await page.getByLabel('Students’ files').setInputFiles(files);
  await page.waitForFunction(
    () => document.querySelector('#class-progress').textContent.startsWith('Done'),
    undefined,
    { polling: 250, timeout: 0 },
  );
  const seconds = (performance.now() - start) / 1000;

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const mb = (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  const cells = await page
    .locator('td[data-outcome]')
    .evaluateAll((all) => all.map((td) => td.dataset.outcome));
  const passes = files.flatMap((_, student) =>
    lessons.filter((_, column) => (student + column) % 3),
  );
  const right =
    cells.filter((outcome) => outcome === 'pass').length === passes.length &&
    cells.filter((outcome) => outcome === 'fail').length === students * CHALLENGES - passes.length;
  await page.close();
  return { seconds, mb, right };
}

export async function measureClassResults(browser) {
  const site = await serveSite();
  const [small, large] = [
    await gradeClass(browser, site, 30),
    await gradeClass(browser, site, 300),
  ];
  site.close();
  const time = ({ seconds, right }) => `${seconds.toFixed(1)} s${right ? '' : ', graded wrongly'}`;
  return [
    {
      measure: '30 students by 10 challenges',
      result: time(small),
      target: 'at most 35 s',
      met: small.right && small.seconds <= 35,
    },
    {
      measure: '300 students',
      result: time(large),
      target: 'at most eleven times that',
      met: large.right && large.seconds <= 11 * small.seconds,
    },
    {
      measure: 'Heap after each',
      result: `${small.mb.toFixed(1)} and ${large.mb.toFixed(1)} MB`,
      target: 'within 2 MB',
      met: large.mb - small.mb < 2,
    },
  ];
}
