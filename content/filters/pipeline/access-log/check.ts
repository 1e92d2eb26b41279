import { check, expect, outputOf } from 'lab/check';
import { app } from './main.ts';

check('a missing film is logged', async () => {
  const printed = await outputOf(() => app.send('GET /films/5'));
  expect(printed).toEqual(['log: /films/5 404']);
});

check('a broken link is logged', async () => {
  const printed = await outputOf(() => app.send('GET /tickets'));
  expect(printed).toEqual(['log: /tickets 404']);
});
