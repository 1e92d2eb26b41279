import { expectAccessible } from '../browser/axe.ts';
import { expect, Sandbox } from '../browser/fixtures.ts';

/** Clicks Run in each sandbox that has not run yet, unfolds everything, and checks the page. */
export async function expectAccessibleAfterRuns(page) {
  const sandboxes = await page
    .locator('lab-sandbox')
    .evaluateAll((all) => all.map(({ id, dataset }) => ({ id, state: dataset.state })));
  if (sandboxes.length === 0) return;
  await expect(page.locator('lab-sandbox:defined')).toHaveCount(sandboxes.length);
  for (const { id, state } of sandboxes) {
    if (!/done|failed/.test(state)) await new Sandbox(page, id).run();
  }
  await page.locator('main details').evaluateAll((all) => all.forEach((one) => (one.open = true)));
  await expectAccessible(page, 'after a run');
}
