import { check, expect, outputOf } from 'lab/check';
import { admit, admitHost } from './main.ts';
import { Room } from './room.ts';

// Anything else that the program prints is its own business.
const announcement = /^(\[\w*\] |undefined )?(\w*|\[object Object\]) joined$/;
const labelsIn = (room: Room) => room.members.map((member) => member.label());

check('a member is announced once, by name', async () => {
  const heard = await outputOf(() => admit(new Room(), 'Lin'), announcement);
  expect(heard, 'on admitting Lin, the announcements').toEqual(['Lin joined']);
});

check('a host is announced once, with badge and name', async () => {
  const arrive = () => admitHost(new Room(), 'Omar');
  expect(
    await outputOf(arrive, announcement),
    'on admitting Omar as host, the announcements',
  ).toEqual(['[host] Omar joined']);
});

check('each of several arrivals is announced and listed', async () => {
  const [hall, annex] = [new Room(), new Room()];
  const heard = await outputOf(() => {
    admitHost(hall, 'Omar');
    admit(hall, 'Lin');
    admit(annex, 'Lin');
  }, announcement);
  expect(
    heard,
    'as Omar and Lin enter one room, and Lin another, the announcements',
  ).toEqual(['[host] Omar joined', 'Lin joined', 'Lin joined']);
  expect(labelsIn(hall), 'the first room').toEqual(['[host] Omar', 'Lin']);
  expect(labelsIn(annex), 'the second room').toEqual(['Lin']);
});

check('whoever has been admitted is on the member list', async () => {
  for (const enter of [admit, admitHost]) {
    const room = new Room();
    const result: unknown = enter(room, 'Lin');
    if (result instanceof Promise) await result;
    const what = `straight after ${enter.name}, the number of members`;
    expect(room.members.length, what).toBe(1);
  }
});
