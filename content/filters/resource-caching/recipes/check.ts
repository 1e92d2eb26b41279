import { check, expect } from 'lab/check';
import { app } from './main.ts';
import { cookbook, kitchen } from './recipes.ts';

function read(url: string, language: string, user?: string) {
  const headers = { 'accept-language': language };
  return app.send(`GET /recipes/${url}`, { headers, user });
}

check('each reader gets their own language', async () => {
  cookbook.set('bread', { en: 'Bread', fr: 'Pain' });
  await read('bread?serves=2', 'en');
  expect((await read('bread?serves=2', 'fr')).body).toBe('Pain x2');
});

check('the number of servings is the one asked for', async () => {
  cookbook.set('rice', { en: 'Rice', fr: 'Riz' });
  await read('rice?serves=2', 'en');
  expect((await read('rice?serves=8', 'en')).body).toBe('Rice x8');
});

check('a recipe appears as soon as it is published', async () => {
  expect((await read('jam?serves=1', 'en')).status).toBe(404);
  cookbook.set('jam', { en: 'Jam', fr: 'Confiture' });
  expect((await read('jam?serves=1', 'en')).status).toBe(200);
});

check('two users who ask for the same thing run the action once', async () => {
  cookbook.set('salad', { en: 'Salad', fr: 'Salade' });
  kitchen.actionRuns = 0;
  await read('salad?serves=3', 'fr', 'ada');
  expect((await read('salad?serves=3', 'fr', 'lin')).body).toBe('Salade x3');
  expect(kitchen.actionRuns).toBe(1);
});
