import AxeBuilder from '@axe-core/playwright';
import { cases } from '../support/cases.ts';
import { removeNativeDisposal } from '../support/without-disposal.ts';
import { expect, test } from './fixtures.ts';

const program = (afterUse) => `
import { collect, watch } from 'lab/gc';
export const cache: object[] = [];
function visit() {
  using page = watch({ [Symbol.dispose]() {} }, '<b>page</b>');
  console.log(page.constructor.name);
  ${afterUse}
}
visit();
await collect();
`;

test.use({ plainEditor: true, viewport: { width: 360, height: 800 } });

test('the lifetime picture reads as text and follows edits', async ({ page, openPlayground }) => {
  const sandbox = await openPlayground(program('cache.push(page);'));
  const picture = sandbox.root.getByRole('group', { name: 'Object lifetimes' });
  const items = (name) => picture.getByRole('list', { name }).getByRole('listitem');

  await sandbox.run();
  await expect(items('Events')).toHaveText([
    /Created: <b>page<\/b>$/,
    'Printed: Object',
    'Disposed: <b>page</b>',
    'Collection 1',
    'Survived: <b>page</b>',
    'Not collected by the end: <b>page</b>',
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect((await new AxeBuilder({ page }).include('.lifetimes').analyze()).violations).toEqual([]);

  await sandbox.write(program(''));
  await sandbox.run();
  await expect(items('Events').last()).toHaveText('Finalized: <b>page</b>');
  await expect(items('Objects')).toHaveText([/<b>page<\/b>: disposed, finalized$/]);
});

test('using works in a browser with no disposal of its own', async ({ page, openPlayground }) => {
  await page.route('**/runtime/worker.js*', async (route) => {
    const script = await (await route.fetch()).text();
    await route.fulfill({ contentType: 'text/javascript', body: removeNativeDisposal + script });
  });
  const { files, expected } = cases.find(({ name }) => name === 'disposal');
  const sandbox = await openPlayground(
    `console.log(String(DisposableStack).includes('[native code]'));\n${files['main.ts']}`,
  );
  expect((await sandbox.run()).join('\n')).toBe(`false\n${expected}`);
});
