import { check, expect } from 'lab/check';
import { app } from './main.ts';

const ask = (path: string, name: string) =>
  app.send(`POST ${path}?name=${encodeURIComponent(name)}`);

check('nobody can sign up as admin, however it is written', async () => {
  for (const name of ['admin', 'Admin', ' aDMIN ']) {
    expect((await ask('/sign-up', name)).status).toBe(403);
  }
});

check('nobody can rename themselves to Support', async () => {
  expect((await ask('/rename', 'Support')).status).toBe(403);
});

check('other names are tidied and accepted', async () => {
  expect((await ask('/sign-up', ' Lin ')).body).toBe('Welcome, lin');
  expect((await ask('/rename', 'OMAR')).body).toBe('You are now omar');
});
