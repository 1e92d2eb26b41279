import { check, expect } from 'lab/check';
import { alive, collect, watch } from 'lab/gc';
import { MailBadge } from './badge.ts';
import { leavePage } from './page.ts';

const shown = new MailBadge(1);

check('a removed badge is collected', async () => {
  const showAndRemove = () => void watch(new MailBadge(), 'badge').remove();
  showAndRemove();
  await collect();
  leavePage();
  expect(
    alive(),
    'after remove() and a collection, the objects in memory',
  ).toEqual([]);
});

check('a badge that is still shown polls for mail', () => {
  expect(shown.polls, "the shown badge's number of polls").toBeAtLeast(1);
});
