import { check, expect } from 'lab/check';
import { app } from './main.ts';

const open = (locker: number, user?: string) =>
  app.send(`POST /lockers/${locker}/open`, { user });

check('a missing locker gets a 404 with a link', async () => {
  const { status, body } = await open(50, 'lin');
  expect(body).toEqual({ error: 'No such locker', help: '/help/404' });
  expect(status).toBe(404);
});

check('a stuck door gets a 503 with a link', async () => {
  const { status, body } = await open(13, 'lin');
  expect(body).toEqual({ error: 'The door is stuck', help: '/help/503' });
  expect(status).toBe(503);
});

check('a stranger gets a 401 with a link', async () => {
  const { status, body } = await open(7);
  expect(body).toEqual({ error: 'Sign in first', help: '/help/401' });
  expect(status).toBe(401);
});

check('a successful reply is unchanged', async () => {
  const { status, body } = await open(7, 'lin');
  expect(body).toBe('Locker 7 is open');
  expect(status).toBe(200);
});
