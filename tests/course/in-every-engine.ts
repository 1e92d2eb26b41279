// The part of the engine suite that is about the real course. Each engine's test file runs it.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { eventually } from '../engines/eventually.ts';
import { useSite } from '../engines/hosts.ts';
import { OfflinePage } from '../engines/offline-page.ts';
import { testEveryPageIsSaved } from '../engines/offline.ts';
import { testLessons } from '../engines/samples.ts';
import { useStaticHost } from '../engines/static-host.ts';
import { expectSearchToFind } from '../engines/work.ts';
import { readCatalog } from '../support/built-site.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';

const stored = (name) => readFileSync(`tests/stored-formats/${name}-v1.json`, 'utf8');

const lessons = readCatalog();
/** The first lesson of each chapter, and one with threads. */
const some = lessons.filter(
  ({ chapter, url }, at) =>
    chapter !== lessons[at - 1]?.chapter || url === '/singletons/one-per-what/',
);

/** With `sweep`, runs every sample, and steps through some. `npm run test:recordings` steps through all. */
export function testCourse(engine, { sweep }) {
  const stepsAll = import.meta.env.MODE === 'recordings';
  if (!sweep && !stepsAll) return;
  describe('the course, with the site’s headers', () => {
    const given = useSite(engine, { dir: 'dist' });
    const stepped = stepsAll ? lessons : some;
    testLessons(given, stepped, { threads: true, steps: true });
    testLessons(
      given,
      lessons.filter((lesson) => !stepped.includes(lesson)),
      { threads: true },
    );
  });
}

export function testCourseOffline(engine) {
  const given = useStaticHost(engine, 'dist');
  beforeAll(async () => {
    await (await OfflinePage.open(given)).save();
    given.site.down = true;
  });

  test('is kept under its released name, and can be searched', async () => {
    await OfflinePage.open(given);
    expect(await given.page.evaluate(() => caches.keys())).toEqual(['lifecycle-lab:/:offline']);
    await expectSearchToFind(given.page, 'singleton');
  });

  testEveryPageIsSaved(given, lessons);
  testLessons(given, some, { threads: true, steps: true });

  test('a released exercise runs, and the results page grades a hand-in', async () => {
    const { page, site } = given;
    const { exercise, readingList } = JSON.parse(stored('exercise'));
    const sandbox = await SandboxDriver.open(
      page,
      `${site.origin}/exercise/${exercise}`,
      'exercise',
    );
    expect(await sandbox.run()).toMatchObject({ verdict: 'fail' });

    await page.goto(`${site.origin}/results/${readingList}`);
    await eventually(() => page.evaluate(() => document.querySelector('#drop').hidden)).toBe(false);
    await page.evaluate((text) => {
      const dataTransfer = { files: [new File([text], 'zoe.json')] };
      dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    }, stored('hand-in'));
    await eventually(() =>
      page.evaluate(() => document.querySelector('tbody')?.innerText),
    ).toContain('Passed');
  });
}
