import { expect, test } from 'vitest';
import { timelineOf } from '../../../src/kits/gc/picture/timeline.ts';
import { describeLife, describeMoment } from '../../../src/kits/gc/picture/wording.ts';

const traced = (type, id) => ({
  type: 'trace',
  channel: 'gc',
  data: { type, ...(id === undefined ? {} : { id, name: `#${id}` }) },
});

test('only an object that saw a whole collection has survived it', () => {
  const { moments, lives } = timelineOf([
    traced('created', 0),
    traced('collection-began'),
    traced('created', 1),
    traced('collection-ended'),
    traced('collection-began'),
    traced('collection-abandoned'),
  ]);
  expect(moments.map(describeMoment)).toContain('The engine did not collect');
  expect(lives.map(describeLife)).toEqual([
    'survived 1 collection, not collected',
    'not collected',
  ]);
});

test('objects past the last lane are counted, and deaths are listed oldest first', () => {
  const ids = [...Array(10).keys()];
  const { moments, omitted } = timelineOf([
    ...ids.map((id) => traced('created', id)),
    ...ids.toReversed().map((id) => traced('finalized', id)),
  ]);
  expect(omitted).toBe(2);
  expect(describeMoment(moments.at(-1))).toBe('Finalized: #0, #1, #2, #3, #4, #5, #6, #7');
});
