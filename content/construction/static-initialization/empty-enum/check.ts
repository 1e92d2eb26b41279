import { check, expect } from 'lab/check';
import { Priority } from './main.ts';

check('the menu lists every priority', () => {
  expect(Priority.all.map(({ label }) => label)).toEqual(['low', 'high']);
});

check('a priority can be found by name', () => {
  expect(Priority.parse('low')).toBe(Priority.low);
});
