import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
export const PHONE = { width: 360, height: 740 };

async function expectNoViolations(page, when, only) {
  // Left alone, the builder loads axe afresh, twice, for every check. An empty statement loads nothing.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  // The runner's frame is hidden and empty, and waiting for it to answer takes axe seconds.
  const axe = new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ iframes: false, resultTypes: ['violations'] });
  const { violations } = await (only ? axe.withRules(only) : axe.withTags(WCAG_22_AA)).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
  expect(found, when).toEqual([]);
}

/** Holds the page to WCAG 2.2 AA, light and dark, and to the width of a phone. */
export async function expectAccessible(page, when) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), colorScheme);
    // A theme changes only colours.
    const only = colorScheme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined;
    await expectNoViolations(page, `${when}, ${colorScheme}`, only);
  }
  const wide = page.viewportSize();
  await page.setViewportSize(PHONE);
  // Elsewhere, a button that happens to be passing under a sticky toolbar would be measured as cut off.
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width, `${when}: the page's width on a phone`).toBe(PHONE.width);
  await expectNoViolations(page, `${when}, on a phone`, [
    'scrollable-region-focusable',
    'target-size',
  ]);
  await page.setViewportSize(wide);
}
