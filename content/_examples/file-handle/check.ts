import { check, expect, fails } from 'lab/check';
import { stillOpen } from './files.ts';
import { readOrder } from './main.ts';

check('a good file is read, and a bad one is refused', async () => {
  expect(readOrder('whole.json')).toEqual({ tea: 2 });
  await fails(() => readOrder('cut-short.json'));
});

check('no file is left open', () => {
  expect(stillOpen()).toBe(0);
});
