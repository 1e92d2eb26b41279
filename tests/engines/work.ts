import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../support/built-site.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { eventually } from './eventually.ts';
import { DEMO } from './fixture.ts';

export function testEditing(given) {
  test('an edit is type-checked, runs, survives a reload and travels in a link', async () => {
    const { page, site } = given;
    const url = `${site.origin}${DEMO.lesson}#${DEMO.id}`;
    let sandbox = await SandboxDriver.open(page, url);
    await sandbox.edit('const answer: string = 6 * 7; console.log(answer);');
    await eventually(async () => (await sandbox.sees()).typeErrors).toBe(1);
    const edited = await sandbox.run();
    expect([edited.lines[0], edited.verdict]).toEqual(['42', 'fail']);

    sandbox = await SandboxDriver.open(page, url);
    await eventually(async () => (await sandbox.sees()).editor).toContain('6 * 7');
    await sandbox.press('More');
    await sandbox.press('Share as a link');
    const findLink = () =>
      [...document.querySelectorAll('lab-sandbox input')]
        .map(({ value }) => value)
        .find((value) => value.includes('/playground/#'));
    await eventually(() => page.evaluate(findLink)).toBeDefined();

    sandbox = await SandboxDriver.open(page, await page.evaluate(findLink), 'playground');
    await eventually(async () => (await sandbox.sees()).editor).toContain('6 * 7');
    expect(await sandbox.run()).toMatchObject({ lines: edited.lines, verdict: 'fail' });
  });
}

/** Opens a sample's embed in a page of another site. */
export async function openEmbed({ page, site }, path, attributes = '') {
  const frame = `<iframe src="${site.origin}/embed${path}/" ${attributes} width="900" height="800"></iframe>`;
  const course = await listen(
    createServer((_request, response) =>
      response.setHeader('Content-Type', 'text/html').end(frame),
    ),
  );
  onTestFinished(course.close);
  await page.goto(course.origin.replace('127.0.0.1', 'localhost'));
  await page.enterFrame();
  return new SandboxDriver(page, path.split('/').at(-1)).ready();
}

export function testEmbed(given, attributes) {
  test(`an embed runs and is edited on another site, in <iframe ${attributes}>`, async () => {
    const sandbox = await openEmbed(given, DEMO.lesson + DEMO.id, attributes);
    expect(await sandbox.run()).toMatchObject({ verdict: 'fail' });
    await sandbox.edit('console.log(1 + 1);');
    expect((await sandbox.run()).lines[0]).toBe('2');
  });
}

export async function expectSearchToFind(page, word) {
  await page.click(() => document.querySelector('site-search button'));
  const typing = () => document.activeElement.matches('dialog input');
  await eventually(() => page.evaluate(typing)).toBe(true);
  await page.type(word);
  const results = () => document.querySelectorAll('dialog a[href]').length;
  await eventually(() => page.evaluate(results)).toBeGreaterThan(0);
}
