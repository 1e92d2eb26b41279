import { check, expect } from 'lab/check';
import { visit } from './client.ts';
import { server } from './main.ts';

const [first, second] = await visit(server, ['Lin', undefined]);

check('a signed-in user gets their own account', () => {
  expect(first, 'the reply to Lin').toBe('account of Lin');
});

check('the stranger who comes next is a guest', () => {
  expect(second, 'the reply to the stranger').toBe('account of guest');
});
