import { check, expect, outputOf } from 'lab/check';
import { app } from './main.ts';

check('a failed booking is reported as a failure', async () => {
  expect((await app.send('POST /pickups')).status).toBe(503);
});

check('the error is logged', async () => {
  const printed = await outputOf(() => app.send('POST /pickups'));
  expect(printed).toEqual(['log: The courier did not answer']);
});
