import { expect, test } from 'vitest';
import { cases, explainedCases } from '../support/cases.ts';
import { expectedRuns, withoutEngineWording } from '../support/recordings.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';

const usesThreads = (files) => Object.values(files).some((text) => text.includes('lab/threads'));

export function expectNoSharedMemory(run, cause) {
  expect(run.status).toMatch(/threads need shared memory/);
  expect(run.status).toMatch(cause);
  expect(run).toMatchObject({ state: 'failed', verdict: null, lines: [] });
}

export function testLessons(given, lessons, { threads, steps }) {
  test.each(lessons)('$url: pitfalls fail and fixes pass', async (lesson) => {
    await SandboxDriver.open(given.page, given.site.origin + lesson.url);
    for (const { id } of lesson.samples) {
      for (const { name, files, verdict, output } of expectedRuns(lesson, id)) {
        const run = await new SandboxDriver(given.page, id).run(name);
        if (!threads && usesThreads(files)) {
          expectNoSharedMemory(run, /Cross-Origin-Opener-Policy/);
          continue;
        }
        expect.soft(run.verdict, `${id} ${name}: ${run.status}`).toBe(verdict);
        if (!output) continue;
        expect.soft(run.lines.map(withoutEngineWording), `${id} ${name}`).toEqual(output);
        if (!steps || usesThreads(files)) continue;
        const { lines, status } = await new SandboxDriver(given.page, id).stepToEnd();
        expect
          .soft(lines.map(withoutEngineWording), `${id} ${name}, recorded: ${status}`)
          .toEqual(/was cut/.test(status) ? output.slice(0, lines.length) : output);
      }
    }
  });
}

export function testCases(given) {
  test.each(cases)('case $name', async ({ files, expected }) => {
    const { lines, status } = await (
      await SandboxDriver.followLink(given.page, given.site, files)
    ).run();
    expect(lines.join('\n'), status).toBe(expected);
  });

  test.each(explainedCases)('case $name names its cause', async ({ files, says }) => {
    const { lines, status } = await (
      await SandboxDriver.followLink(given.page, given.site, files)
    ).run();
    expect([...lines, status].join('\n')).toContain(says);
  });
}

export function testErrors(given) {
  test('an error has its message, file and line, whoever made it and however it shows', async () => {
    const sandbox = await SandboxDriver.playground(given.page, given.site, {
      'main.ts': `import { Overdrawn } from './errors.ts';
        console.log(new Overdrawn('by 5').stack);
        try { null!.x; } catch (error) { console.log(error); }
        console.log(new TypeError('a').constructor === TypeError, Error('b') instanceof Error);
        function down(): number { return down() + 1; }
        setTimeout(() => { throw new Error('late'); }, 10);
        setTimeout(down, 20);
        setTimeout(() => { void Promise.reject(new Error('lost')); }, 50);`,
      'errors.ts': "export class Overdrawn extends Error { name = 'Overdrawn'; }",
    });
    expect(await sandbox.run()).toMatchObject({
      state: 'failed',
      lines: [
        expect.stringMatching(/^Overdrawn: by 5(\n {4}at errors\.ts:1)?\n {4}at main\.ts:2$/),
        expect.stringMatching(/^TypeError: .+\n {4}at main\.ts:3$/),
        'true true',
        'Uncaught Error: late\n    at main.ts:6',
        expect.stringMatching(/^Uncaught (Range|Internal)Error: .+\n {4}at main\.ts:5$/),
        'Uncaught (in promise) Error: lost\n    at main.ts:8',
      ],
    });
  });
}
