import { check, expect } from 'lab/check';
import { greet } from './main.ts';

check('a missing language falls back to English', async () => {
  expect(await greet('fr')).toBe('Hello');
});

check('a language that exists is used', async () => {
  expect(await greet('es')).toBe('Hola');
});
