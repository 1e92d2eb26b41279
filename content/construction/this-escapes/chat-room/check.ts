import { check, expect, outputOf } from 'lab/check';
import { admit, admitHost } from './main.ts';
import { Room } from './room.ts';

check('a member is announced once, by name', async () => {
  const printed = await outputOf(() => admit(new Room(), 'Lin'));
  expect(printed).toEqual(['Lin joined']);
});

check('a host is announced once, with badge and name', async () => {
  const printed = await outputOf(() => admitHost(new Room(), 'Omar'));
  expect(printed).toEqual(['[host] Omar joined']);
});

check('both are on the member list', async () => {
  const room = new Room();
  await outputOf(() => [admit(room, 'Lin'), admitHost(room, 'Omar')]);
  const labels = room.members.map((member) => member.label());
  expect(labels).toEqual(['Lin', '[host] Omar']);
});
