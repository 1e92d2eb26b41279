// One visit to each lesson serves two purposes, so that a run of every project needs no second.
import { expectAccessible } from '../browser/axe.ts';
import { expect, Sandbox, test } from '../browser/fixtures.ts';
import { readCatalog } from '../support/built-site.ts';
import { expectedRuns, withoutEngineWording } from '../support/recordings.ts';
import { expectAccessibleAfterRuns } from './after-runs.ts';
import { expectWithinBudget } from './weight.ts';

test.use({ plainEditor: true });

function expectAsRecorded({ lines, verdict }, expected) {
  expect(verdict, expected.name).toBe(expected.verdict);
  if (!expected.output) return;
  expect(lines.map(withoutEngineWording), expected.name).toEqual(expected.output);
}

async function clickRun(sandbox) {
  await sandbox.run();
  return sandbox.driver.sees();
}

async function expectTypedFixToPass(sandbox, [pitfall, fix]) {
  await sandbox.driver.openTab(pitfall.name);
  for (const [file, source] of Object.entries(fix.files)) {
    if (source === pitfall.files[file]) continue;
    if (!(file in pitfall.files)) await sandbox.addFile(file);
    await sandbox.driver.write(file, source);
  }
  expect((await sandbox.driver.sees()).verdict, 'after the edit').toBeNull();
  expect((await sandbox.driver.run()).verdict, 'the typed fix').toBe('pass');
}

for (const lesson of readCatalog()) {
  test(`${lesson.url}: pitfalls fail, and the project’s other checks hold`, async ({ page }, {
    project,
  }) => {
    const { checksFixes, checksAccessibility } = project.metadata;
    const samples = lesson.samples.map(({ id, kind }) => ({
      id,
      kind,
      sandbox: new Sandbox(page, id),
      runs: expectedRuns(lesson, id),
    }));
    await page.goto(lesson.url);

    if (checksAccessibility) await expectAccessible(page, 'on opening');
    for (const { id, sandbox, runs } of samples) {
      await test.step(`${id}: the pitfall`, async () => {
        // A real click also shows that nothing covers the button.
        const run = await (checksAccessibility ? clickRun(sandbox) : sandbox.driver.run());
        expectAsRecorded(run, runs[0]);
        if (id === samples[0].id) await expectWithinBudget(page, lesson);
      });
    }
    if (checksAccessibility) await expectAccessibleAfterRuns(page);

    for (const { id, kind, sandbox, runs } of checksFixes ? samples : []) {
      await test.step(`${id}: the other versions, and the fix as typed`, async () => {
        if (kind === 'challenge') await sandbox.driver.pressInside('Show the fix');
        for (const expected of runs.slice(1)) {
          expectAsRecorded(await sandbox.driver.runShownTab(expected.name), expected);
        }
        await expectTypedFixToPass(sandbox, runs);
      });
    }
  });
}
