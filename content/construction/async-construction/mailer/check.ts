import { check, expect } from 'lab/check';
import { startMailer } from './main.ts';

check('a new mailer skips someone who opted out', async () => {
  const mailer = await startMailer();
  expect(await mailer.send('bo')).toBe('skipped bo');
});

check('it sends to everyone else', async () => {
  const mailer = await startMailer();
  expect(await mailer.send('ana')).toBe('sent to ana');
});
