import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestLessons } from '../../../src/site/not-found/nearest-lesson.ts';
import { decodeReadingList, encodeReadingList } from '../../../src/reader/reading-list-link.ts';

const lists = fc.record({
  title: fc.string({ unit: 'grapheme', maxLength: 20 }),
  lessons: fc.uniqueArray(fc.stringMatching(/^[a-z-]{1,9}\/[a-z-]{1,9}$/), { minLength: 1 }),
});

test('a version 1 link opens', () => {
  expect(decodeReadingList('#v=1&count=2&title=Week+3&lessons=a/b,c/d')).toEqual({
    title: 'Week 3',
    lessons: ['a/b', 'c/d'],
  });
  expect(decodeReadingList('#v=2&lessons=a/b').problem).toContain('newer version');
});

test('a reading list survives a trip through a URL', async () => {
  const property = fc.asyncProperty(lists, async (list) => {
    const { hash } = new URL(encodeReadingList(list), 'http://localhost/');
    expect(decodeReadingList(hash)).toEqual(list);
  });
  await fc.assert(property, { seed: 1 });
});

test('a link that has lost a lesson says so', async () => {
  const property = fc.asyncProperty(lists, fc.nat(), async (list, cut) => {
    const link = encodeReadingList(list);
    const { lessons, problem } = decodeReadingList(link.slice(0, cut % link.length));
    expect(lessons.length === list.lessons.length || problem !== undefined).toBe(true);
  });
  await fc.assert(property, { seed: 2 });
});

test.each([
  ['sharing/async-rce/', 'sharing/async-race'],
  ['serving/Import-Cycles.html', 'building/import-cycles'],
  ['embed/building/this-escapes/gone/', 'building/this-escapes'],
  ['cycles', 'building/import-cycles'],
])('%s suggests %s', (typed, path) => {
  const lessons = [
    'serving/async-filters',
    'sharing/async-race',
    'building/this-escapes',
    'building/import-cycles',
  ].map((path) => ({ path }));
  expect(nearestLessons(typed, lessons)[0].path).toBe(path);
});
