import { check, expect, fails } from 'lab/check';
import { openList } from './main.ts';
import { pause, storageWith } from './storage.ts';

check('an opened list shows what was saved', async () => {
  const list = await openList(storageWith(['tea', 'rice']));
  expect(list.items).toEqual(['tea', 'rice']);
});

check('an item added straight away is kept', async () => {
  const list = await openList(storageWith(['tea']));
  await list.add('jam');
  await pause();
  expect(list.items).toEqual(['tea', 'jam']);
});

check('opening waits for slow storage too', async () => {
  const list = await openList({
    async read() {
      for (let hop = 0; hop < 4; hop++) await pause();
      return ['salt'];
    },
  });
  expect(list.items).toEqual(['salt']);
});

check('a failed read reaches the caller', async () => {
  const broken = storageWith(new Error('storage is down'));
  expect(String(await fails(() => openList(broken)))).toContain('is down');
});
