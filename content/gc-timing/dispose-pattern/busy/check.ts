import { check, expect, fails } from 'lab/check';
import { Mailbox } from './mailbox.ts';

const online = async () => 'done';
const offline = () => Promise.reject(new Error('no network'));

check('a failed sync hides the spinner', async () => {
  const mailbox = new Mailbox();
  await fails(() => mailbox.sync(offline));
  expect(mailbox.spinner).toBe('hidden');
});

check('a failed sync does not block the next', async () => {
  const mailbox = new Mailbox();
  await fails(() => mailbox.sync(offline));
  expect(await mailbox.sync(online)).toBe('done');
});

check('two syncs never overlap', async () => {
  const mailbox = new Mailbox();
  const both = await Promise.all([mailbox.sync(online), mailbox.sync(online)]);
  expect(both).toEqual(['done', 'already syncing']);
});
