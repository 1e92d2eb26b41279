import { check, expect } from 'lab/check';
import { Session } from './main.ts';
import { Server } from './server.ts';

check('callers that arrive together all get a valid token', async () => {
  const server = new Server();
  const session = new Session(server);
  const tokens = await Promise.all([session.getToken(), session.getToken()]);
  expect(tokens.map((token) => server.statusFor(token))).toEqual([200, 200]);
});

check('a session signs in once, however often it is asked', async () => {
  const server = new Server();
  const session = new Session(server);
  await Promise.all([session.getToken(), session.getToken()]);
  await session.getToken();
  expect(server.signIns).toBe(1);
});

check('it does not sign in before a token is needed', () => {
  const server = new Server();
  new Session(server);
  expect(server.signIns).toBe(0);
});

check('after signOut, the next caller gets a new token', async () => {
  const session = new Session(new Server());
  await session.getToken();
  session.signOut();
  expect(await session.getToken()).toBe('token-2');
});
