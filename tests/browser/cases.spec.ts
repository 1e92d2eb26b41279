import { playgroundUrl } from '../support/built-site.ts';
import { cases } from '../support/cases.ts';
import { expect, test } from './fixtures.ts';

test.use({ plainEditor: true });

const PER_PAGE = 30;

// Several on one page, so that the compiler loads once for them all.
for (let first = 0; first < cases.length; first += PER_PAGE) {
  test(`each case from ${cases[first].name} on prints what Node prints`, async ({
    openPlayground,
    page,
  }) => {
    const sandbox = await openPlayground();
    for (const { name, files, expected } of cases.slice(first, first + PER_PAGE)) {
      await page.goto(playgroundUrl(files));
      await expect.poll(() => sandbox.code()).toBe(files['main.ts']);
      expect.soft((await sandbox.driver.run()).lines.join('\n'), name).toBe(expected);
    }
  });
}
