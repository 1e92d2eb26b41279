import { check, expect, outputOf } from 'lab/check';
import { app } from './main.ts';

const comment = (text: string) =>
  app.send('POST /comments', { user: 'omar', body: { text } });

check('a valid comment is audited', async () => {
  const printed = await outputOf(() => comment('Hello'));
  expect(printed).toEqual(['audit: omar tried Comments.add']);
});

check('an empty comment is audited too', async () => {
  const printed = await outputOf(() => comment(''));
  expect(printed).toEqual(['audit: omar tried Comments.add']);
});

check('an empty comment is still refused', async () => {
  expect((await comment('')).status).toBe(400);
});
