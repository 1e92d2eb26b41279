import { check, expect } from 'lab/check';
import { alive, collect, watch } from 'lab/gc';
import { Agent } from './agent.ts';

const agent = new Agent();
const upload = (name: string) =>
  agent.upload(watch({ name }, name)).catch(String);

check('the caller hears of success and of failure', async () => {
  expect(await upload('notes.txt')).toBe('sent');
  expect(await upload('locked.db')).toBe('Error: file is in use');
});

check('a file is collected once its upload is over', async () => {
  await collect();
  expect(alive()).toEqual([]);
});

check('shutting down cancels the uploads that are under way', async () => {
  const results = Promise.all([upload('film.mp4'), upload('song.mp3')]);
  agent.shutDown();
  expect(await results).toEqual(['cancelled', 'cancelled']);
});
