import { globSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { lessonPaths } from '../../src/authoring/content/outline.ts';

/** These test, measure or install the real course. */
const ABOUT_THE_COURSE = /^tests\/(course|bench|soak|install)\//;

const read = (file) => readFileSync(file, 'utf8');
const lessons = lessonPaths(resolve('content'));
const lessonsIn = (text) => lessons.filter((path) => new RegExp(`\\b${path}(?![\\w-])`).test(text));

/** A test of a released format may quote the lessons in it, since those files never change. */
const inStoredFormats = lessonsIn(globSync('tests/stored-formats/*').map(read).join());

function lessonsNamedBy(file, source = read(file)) {
  const quotesStored = file.startsWith('tests/unit/') && source.includes('tests/stored-formats/');
  return lessonsIn(source).filter((path) => !(quotesStored && inStoredFormats.includes(path)));
}

test('only tests of the course itself name its lessons', () => {
  const named = globSync('tests/**/*.{ts,mjs}')
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !ABOUT_THE_COURSE.test(file))
    .flatMap((file) => lessonsNamedBy(file).map((lesson) => `${file} names ${lesson}`));
  expect(named, 'use tests/fixture-course/, or move the test to tests/course/').toEqual([]);
});

test('a lesson is noticed in an address and in a path, and not inside another name', () => {
  const [first, second, third] = lessons;
  const source = `goto('/${first}/#a'); read('content/${second}'); goto('/${third}-again/');`;
  expect(lessonsNamedBy('tests/browser/new.spec.ts', source)).toEqual([first, second]);
});
