import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.ts';

const program = (baseBody) => `// @picture Banner
class Widget {
  constructor() { ${baseBody} }
}
class Banner extends Widget {
  text = '<b>Sale</b>';
  render() { return this.text; }
}
new Banner();
`;

test.use({ plainEditor: true, viewport: { width: 360, height: 800 } });

test('the construction picture works by keyboard, has a text form and follows edits', async ({
  page,
  openPlayground,
}) => {
  const sandbox = await openPlayground(program('this.render();'));
  await sandbox.run();
  const picture = sandbox.root.getByRole('group', { name: 'An object being built' });
  const caption = picture.locator('[aria-live]');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await expect(caption).toContainText('Step 3 of 5. Seen unfinished: Banner.render reads text');
  await expect(picture.getByRole('cell').first()).toHaveText('not there yet');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect((await new AxeBuilder({ page }).include('.construction').analyze()).violations).toEqual(
    [],
  );

  await picture.getByRole('slider').focus();
  await press('Home', 'ArrowRight', 'Tab', 'Enter', 'Enter');
  await expect(caption).toHaveText("Step 4 of 5. The field text is defined as '<b>Sale</b>'.");
  await expect(picture.getByRole('cell').first()).toHaveText("'<b>Sale</b>'");
  await expect(picture.locator('.construction-line')).toHaveText("main.ts:6 text = '<b>Sale</b>';");

  await sandbox.write(program("throw new Error('no screen');"));
  await sandbox.run();
  await picture.getByRole('slider').focus();
  await press('Tab', 'Tab', 'Enter');
  await expect(picture.getByRole('listitem')).toHaveText([
    'new Banner creates the object.',
    'Widget constructor, main.ts:3. Threw: Construction ends here, with Error: no screen',
  ]);
});
