import { check, expect } from 'lab/check';
import { app } from './main.ts';

check('a subscriber gets the forecast', async () => {
  const { body } = await app.send('GET /forecast?key=paid');
  expect(body).toBe('Storm surge on Friday');
});

check('a stranger is refused, even once it is cached', async () => {
  await app.send('GET /forecast?key=paid');
  expect((await app.send('GET /forecast')).status).toBe(401);
});
