import { check, expect } from 'lab/check';
import { app } from './main.ts';

check('a draft is not found', async () => {
  const { status, text } = await app.send('GET /recipes/pho');
  expect(status).toBe(404);
  expect(text).not.toContain('isDraft');
});

check('a published recipe is sent', async () => {
  const { body } = await app.send('GET /recipes/dal');
  expect(body).toEqual({ name: 'dal', isDraft: false });
});
