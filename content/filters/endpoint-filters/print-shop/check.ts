import { check, expect } from 'lab/check';
import { app } from './main.ts';
import { account, printed } from './printer.ts';

async function submit(pages: number) {
  account.credits = 500;
  printed.length = 0;
  const { status, body } = await app.send(`POST /print/${pages}`);
  return { status, body, cost: 500 - account.credits };
}

check("a short job gets the handler's reply", async () => {
  expect((await submit(7)).body).toBe('Printing 7 pages');
});

check('it is printed once, and charged once', async () => {
  const { cost } = await submit(50);
  expect(printed).toEqual([50]);
  expect(cost).toBe(50);
});

check('a long job gets a 400, and is not printed', async () => {
  expect((await submit(51)).status).toBe(400);
  expect(printed).toEqual([]);
});

check('a long job costs nothing', async () => {
  expect((await submit(80)).cost).toBe(0);
});
