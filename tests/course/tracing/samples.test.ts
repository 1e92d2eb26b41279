import { describe, expect, test } from 'vitest';
import { readRecording } from '../../../src/authoring/content/recording.ts';
import { Timeline } from '../../../src/sandbox/features/tracing/stepping/timeline.ts';
import { shownPrograms, traceOnNode } from '../../support/trace-on-node.ts';
import { explain } from '../../tracing/confirmed-paths.ts';
import { COUNT_FRAMES, wrongDepths } from '../../tracing/engine-depth.ts';

describe.concurrent('every sample', () => {
  test.each(shownPrograms())(
    '$name prints the same, at the engine’s depth',
    async ({ name, files, sample }) => {
      const events = await traceOnNode(files, 'steps', COUNT_FRAMES);
      const timeline = new Timeline(events);
      const traced = readRecording(sample)[name.split('/').at(-1)].output.filter(
        ({ level }) => level !== 'notice',
      );
      expect(timeline.steps.length).toBeGreaterThan(1);
      const expected = timeline.cut ? traced.slice(0, timeline.output.length) : traced;
      if (!sample.settings.varies) expect(timeline.output).toEqual(expected);
      expect(wrongDepths(events)).toEqual([]);
    },
  );
});

const watching = shownPrograms().filter(({ files }) =>
  Object.entries(files).some(
    ([name, source]) => name !== 'check.ts' && source.includes('collect('),
  ),
);

describe.concurrent('every survivor is explained, as V8 has it', () => {
  test.each(watching)('in $name', async ({ files }) => {
    const unexplained = (await explain(files)).filter(({ paths }) => paths.length === 0);
    expect(unexplained.map(({ name }) => name)).toEqual([]);
  });
});
