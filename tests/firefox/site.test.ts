import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { playgroundUrl, readCatalog, serveSite } from '../support/built-site.ts';
import { cases } from '../support/cases.ts';
import { firefoxOptions } from '../support/launch-options.ts';
import { runSandbox, selectTab } from '../support/puppeteer-sandbox.ts';
import { expectedRuns, withoutEngineWording } from '../support/recordings.ts';

let site, browser, page;

beforeAll(async () => {
  site = await serveSite();
  browser = await puppeteer.launch(firefoxOptions());
  page = await browser.newPage();
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

async function openPlayground(files) {
  await page.goto('about:blank');
  await page.goto(site.origin + playgroundUrl(files));
  await page.waitForSelector('.lab-editor');
}

test.each(cases)('case $name', async ({ files, expected }) => {
  await openPlayground(files);
  const { lines } = await runSandbox(page, 'playground');
  expect(lines.join('\n')).toBe(expected);
});

test('late errors and rejections show their file and line', async () => {
  await openPlayground(`type Gone = 1;
setTimeout(() => { throw new Error('late'); }, 10);
setTimeout(() => Promise.reject(new Error('lost')), 50);`);
  expect(await runSandbox(page, 'playground')).toMatchObject({
    state: 'failed',
    lines: [
      'Uncaught Error: late\n    at main.ts:2',
      'Uncaught (in promise) Error: lost\n    at main.ts:3',
    ],
  });
});

test('endless recursion is reported at its line', async () => {
  await openPlayground('function down(): number {\n  return down() + 1;\n}\ndown();');
  const { lines } = await runSandbox(page, 'playground');
  expect(lines[0]).toMatch(/too much recursion[^]*at main\.ts:2/);
});

test('Monaco loads and marks a type error', async () => {
  await openPlayground('const count: number = "one";');
  expect(await page.waitForSelector('.squiggly-error', { timeout: 60_000 })).toBeTruthy();
});

test.each(readCatalog())('$url: pitfalls fail and fixes pass', async (lesson) => {
  await page.goto(site.origin + lesson.url);
  for (const { id } of lesson.samples) {
    for (const { name, verdict, output } of expectedRuns(lesson, id)) {
      await selectTab(page, id, name);
      const run = await runSandbox(page, id);
      expect(run.verdict, `${id} ${name}: ${run.details}`).toBe(verdict);
      if (output) expect(run.lines.map(withoutEngineWording), `${id} ${name}`).toEqual(output);
    }
  }
});
