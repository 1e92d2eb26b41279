import { check, expect, outputOf } from 'lab/check';
import { app } from './main.ts';

check('the caller learns nothing about the database', async () => {
  const { text } = await app.send('GET /rates');
  expect(text.match(/parcels_admin|db\.internal/g) ?? []).toEqual([]);
});

check('the caller sees no file names', async () => {
  const { text } = await app.send('GET /rates');
  expect(text.match(/\w+\.ts/)?.[0] ?? 'no file name').toBe('no file name');
});

check('the details are in the log', async () => {
  const printed = await outputOf(() => app.send('GET /rates'));
  expect(printed.join('\n')).toContain('Login failed');
});

check('the reply is a 500', async () => {
  expect((await app.send('GET /rates')).status).toBe(500);
});
