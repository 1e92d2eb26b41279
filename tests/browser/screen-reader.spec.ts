import { readFileSync } from 'node:fs';
import { expect, Sandbox, test } from './fixtures.ts';

const READER = 'node_modules/@guidepup/virtual-screen-reader/lib/esm/index.browser.js';

test.use({ plainEditor: true });

test('a screen reader can walk a lesson, from prediction to solved challenge', async ({ page }) => {
  await page.route('**/screen-reader.js', (route) =>
    route.fulfill({ body: readFileSync(READER), contentType: 'text/javascript' }),
  );
  await page.goto('/objects/early-reads/');

  /** The reader rebuilds its tree on every change, so it is given one part of the page at a time. */
  const startIn = (selector) =>
    page.evaluate(async (selector) => {
      await window.reader?.stop();
      window.reader = (await import('/screen-reader.js')).virtual;
      await window.reader.start({ container: document.querySelector(selector) });
    }, selector);
  /** Reads on until it hears `wanted`, and gives all that it heard on the way. */
  const readUntil = (wanted) =>
    page.evaluate(async (wanted) => {
      const heard = [];
      while (!wanted.test(heard.at(-1) ?? '')) {
        if (heard.length > 3000) throw new Error(`Never heard ${wanted} in: ${heard.join('|')}`);
        await window.reader.next();
        heard.push(await window.reader.lastSpokenPhrase());
      }
      return heard.join('\n');
    }, wanted);
  const press = async (wanted) => {
    await readUntil(wanted);
    await page.evaluate(() => window.reader.act());
  };
  const spoken = async () =>
    (await page.evaluate(() => window.reader.spokenPhraseLog())).join('\n');

  await startIn('main');
  expect(await readUntil(/^group, Predict/)).toMatch(/heading, Early reads, level 1/);
  await press(/^seat undefined/);
  await expect(page.getByText('Yes, that is what it prints')).toBeVisible();

  const demo = new Sandbox(page, 'child');
  await startIn('#child');
  expect(await readUntil(/^group, main\.ts/)).toMatch(/tab, .*Pitfall.*selected[^]*button, Expand/);
  await press(/^button, Run/);
  await expect(demo.root).toHaveAttribute('data-verdict', 'fail');
  await expect.poll(spoken).toMatch(/polite: Check failed/);
  expect(await readUntil(/^Not met/)).toMatch(/log, Output[^]*Total: 120 undefined/);

  await press(/^button, Expand/);
  await expect(demo.button('Close')).toBeFocused();
  expect(await readUntil(/^Check failed/)).toMatch(
    /separator, Width of the code[^]*region, Result/,
  );
  await press(/^button, Close/);

  const challenge = new Sandbox(page, 'chat-room');
  await startIn('#chat-room');
  await press(/^button, Edit/);
  await expect.poll(spoken).toMatch(/textbox, main\.ts\. Press Escape, then Tab/);
  await challenge.write(
    readFileSync('tests/fixture-course/objects/early-reads/chat-room/fix/main.ts', 'utf8'),
  );
  await press(/^button, Run/);
  await expect.poll(spoken).toMatch(/polite: Check passed/);
});
