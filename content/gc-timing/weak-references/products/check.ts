import { check, expect } from 'lab/check';
import { alive, collect } from 'lab/gc';
import { Catalog } from './catalog.ts';

const catalog = new Catalog();
const held = catalog.find('teapot');
const glanceAt = (id: string) => void catalog.find(id);

check('a product that nobody holds is collected', async () => {
  glanceAt('toaster');
  await collect();
  expect(alive('toaster')).toEqual([]);
});

check('it can be found again afterwards', () => {
  expect(catalog.find('toaster')).toEqual({ id: 'toaster' });
});

check('everyone who holds a product holds the same object', () => {
  expect(catalog.find('teapot')).toBe(held);
  expect(catalog.find('toaster')).toBe(catalog.find('toaster'));
});
