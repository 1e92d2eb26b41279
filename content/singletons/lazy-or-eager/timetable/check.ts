import { check, expect, outputOf } from 'lab/check';

check('the very first question gets the right answer', async () => {
  const { timetable } = await import('./timetable.ts');
  const stops = ['Basel', 'Rome'].filter((name) => timetable.stopsAt(name));
  expect(stops).toEqual(['Basel']);
});

check('the file is read once, and not before it is needed', async () => {
  expect(await outputOf(() => import('./timetable.ts'))).toEqual([]);
  const { timetable } = await import('./timetable.ts');
  const printed = await outputOf(() => {
    timetable.stopsAt('Basel');
    expect(timetable.nextTrain('Basel')).toBe('08:04');
  });
  expect(printed).toEqual(['reading the timetable']);
});
