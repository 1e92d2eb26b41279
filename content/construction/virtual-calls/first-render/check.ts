import { check, expect, outputOf } from 'lab/check';
import { showInbox } from './main.ts';

check('the inbox is drawn as soon as it is shown', async () => {
  expect(await outputOf(showInbox)).toEqual(['Inbox (3)']);
});

check('it is drawn again when a message arrives', async () => {
  const printed = await outputOf(() => showInbox().receive());
  expect(printed.at(-1)).toBe('Inbox (4)');
});
