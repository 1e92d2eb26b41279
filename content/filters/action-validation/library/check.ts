import { check, expect } from 'lab/check';
import { onLoan } from './loans.ts';
import { app } from './main.ts';

async function ask(path: string, book: string, days: number) {
  const reply = await app.send(`POST ${path}`, { body: { book, days } });
  return { status: reply.status, body: reply.body };
}

check('an invalid loan gets a 400, and is not recorded', async () => {
  onLoan.clear();
  expect((await ask('/loans', 'Ulysses', 365)).status).toBe(400);
  expect([...onLoan.keys()]).toEqual([]);
});

check('an invalid renewal gets a 400, and changes nothing', async () => {
  onLoan.set('Kim', 7);
  expect((await ask('/renewals', 'Kim', 0)).status).toBe(400);
  expect(onLoan.get('Kim')).toBe(7);
});

check('a new loan is a wrapped 201', async () => {
  expect(await ask('/loans', 'Ivanhoe', 21)).toEqual({
    status: 201,
    body: { reply: 'ready to collect' },
  });
});

check('a book that is out is a wrapped 409', async () => {
  onLoan.set('Walden', 7);
  expect(await ask('/loans', 'Walden', 7)).toEqual({
    status: 409,
    body: { reply: 'already out' },
  });
});

check('a renewal is a wrapped 200', async () => {
  onLoan.set('Heidi', 7);
  expect(await ask('/renewals', 'Heidi', 14)).toEqual({
    status: 200,
    body: { reply: 'renewed' },
  });
});
