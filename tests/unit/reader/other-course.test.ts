import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { Store } from '../../../src/reader/store.ts';
import { memoryStore } from './memory-storage.ts';

afterEach(() => vi.unstubAllGlobals());

/** The file formats, as a course's build has them. */
async function formatsOf(name, scope) {
  vi.resetModules();
  vi.stubGlobal('__COURSE__', { name, scope });
  return {
    ...(await import('../../../src/reader/work-file.ts')),
    ...(await import('../../../src/reader/hand-in.ts')),
  };
}

const fixture = (name) => new Blob([readFileSync(`tests/stored-formats/${name}.json`)]);

test('a course reads its own files, and refuses another’s by name', async () => {
  const [released, knots] = [await formatsOf('Released', ''), await formatsOf('Knots', 'knots')];
  const work = await knots.readWorkFile(fixture('work-v1-other-course'));
  expect(work.solved).toEqual([{ path: 'loops/bowline/slip', at: '2026-01-31T09:00:00.000Z' }]);
  const exported = new Blob([knots.writeWorkFile(work)]);
  expect(await knots.readWorkFile(exported)).toEqual(work);

  await expect(released.readWorkFile(exported)).rejects.toThrow(
    'another course, not from Released',
  );
  await expect(knots.readWorkFile(fixture('work-v1'))).rejects.toThrow('not from Knots');
  await expect(knots.readHandIn(fixture('hand-in-v1'))).rejects.toThrow('another course');
});

test('two courses at one address neither list nor clear each other’s records', () => {
  const { store: released, storage } = memoryStore();
  const knots = new Store(() => storage, 'knots:/');
  for (const [one, other] of [
    [released, knots],
    [knots, released],
  ]) {
    one.clear();
    other.clear();
    one.write('last-lesson', 'kept');
    expect(other.namesStarting('')).toEqual([]);
    other.clear();
    expect(one.read('last-lesson')).toBe('kept');
  }
});
