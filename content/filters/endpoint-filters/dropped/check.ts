import { check, expect, outputOf } from 'lab/check';
import { app } from './main.ts';

check('the caller gets the tide', async () => {
  const { body } = await app.send('GET /tides/dover');
  expect(body).toBe('High tide at 06:40');
});

check('an unknown port is a 404', async () => {
  expect((await app.send('GET /tides/mu')).status).toBe(404);
});

check('the answer is still logged', async () => {
  const printed = await outputOf(() => app.send('GET /tides/dover'));
  expect(printed).toEqual(['log: /tides/dover High tide at 06:40']);
});
