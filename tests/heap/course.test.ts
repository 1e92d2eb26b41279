// What a course gives to /heap/: its lessons on each kind of holder, and an example.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holderLessons } from '../../src/authoring/content/tool-lessons.ts';
import { exampleSnapshot } from '../../src/authoring/programs/heap-example.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';

const page = (title, order, more = '') =>
  `---\ntitle: ${title}\ndescription: One.\norder: ${order}\n${more}---\n`;
const lesson = (title, order, holders) =>
  page(title, order, `minutes: 1\nobjectives: [One]\nholders: [${holders}]\n`);

test('a kind of holder belongs to the first lesson that lists it, and a wrong kind is named', () => {
  const root = tempFolder({
    'memory/index.md': page('Memory', 1),
    'memory/alarms/index.md': lesson('Alarms', 2, 'timer, map'),
    'memory/clocks/index.md': lesson('Clocks', 1, 'timer#ticking'),
  });
  expect(holderLessons(root)).toEqual([
    { kind: 'timer', title: 'Clocks', url: '/memory/clocks/#ticking' },
    { kind: 'map', title: 'Alarms', url: '/memory/alarms/' },
  ]);
  writeFiles(root, { 'memory/alarms/index.md': lesson('Alarms', 2, 'timers') });
  expect(() => holderLessons(root)).toThrow(/index\.md:7.*holders.*use one of listener, timer/s);
});

test('the example’s snapshots are kept until its program changes, and a failure is not kept', () => {
  const publicDir = tempFolder({ 'shop.js': 'globalThis.sell = () => {};' });
  const cache = join(publicDir, 'cache');
  const example = { title: 'the shop', program: 'shop.js', round: 'sell()' };
  const take = () => Buffer.from(exampleSnapshot(example, 'round-1', { publicDir, cache }));
  expect(take().equals(take())).toBe(true);
  writeFiles(publicDir, { 'shop.js': 'globalThis.buy = () => {};' });
  expect(take).toThrow(/shop\.js.*could not be taken \(ReferenceError: sell is not defined\)/);
  expect(readdirSync(cache)).toHaveLength(1);
});
