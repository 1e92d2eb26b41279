import { describe, expect, test } from 'vitest';
import { findingLessons } from '../../../src/authoring/content/tool-lessons.ts';
import { readRecording } from '../../../src/authoring/content/recording.ts';
import { outcomeOf } from '../../../src/sandbox/features/tracing/diagnosis/outcome.ts';
import { outputOf } from '../../../src/sandbox/features/tracing/stepping/timeline.ts';
import { FINDINGS } from '../../../src/tracing/findings.ts';
import { shownPrograms, traceOnNode } from '../../support/trace-on-node.ts';

/** Right programs that run buggy code on purpose. */
const BUGGY_ON_PURPOSE = {
  // The answer is a test, which is run on a class that lets `this` escape.
  'construction/in-practice/team-test/fix': ['early-escape'],
  // The answer is a test, which is run on a `once` that has the race.
  'singletons/in-practice/once-test/fix': ['overlap'],
  // It writes to a closed log, to show the guard that the fix adds.
  'gc-timing/dispose-pattern/late-line/fix': ['used-after-closing'],
};
const PITFALLS_FOUND = 47;

const programs = shownPrograms().filter(({ name }) => /\/(pitfall|fix)$/.test(name));
const kindsFound = new Map();

// The engine's own errors quote the probes, so only their kind and number can be compared.
const comparable = (lines) => lines.map(({ level, text }) => (/Error/.test(text) ? level : text));

describe.concurrent('Diagnose', () => {
  test.each(programs)(
    'leaves $name as it is, and flags no fix',
    async ({ name, files, sample }) => {
      const events = await traceOnNode(files, 'diagnosis');
      const { findings, limits } = outcomeOf(events, false);
      const kinds = findings.map(({ kind }) => kind);
      kindsFound.set(name, kinds);
      if (name.endsWith('/fix')) expect(kinds).toEqual(BUGGY_ON_PURPOSE[name] ?? []);
      expect(limits.join()).not.toContain('Diagnose');

      const { output } = readRecording(sample)[name.split('/').at(-1)];
      const plain = output.filter(({ level }) => level !== 'notice');
      if (!sample.settings.varies) expect(comparable(outputOf(events))).toEqual(comparable(plain));
    },
  );
});

test('it finds the bug in as many pitfalls as the docs say', () => {
  const found = [...kindsFound].filter(([name, kinds]) => name.endsWith('/pitfall') && kinds[0]);
  expect(found.length).toBeGreaterThanOrEqual(PITFALLS_FOUND);
});

test.each(Object.keys(FINDINGS))('%s leads to a demo that has that finding', (kind) => {
  const demos = (findingLessons()[kind] ?? []).map(({ fixUrl }) => fixUrl.replace('?tab=fix#', ''));
  expect(demos).not.toEqual([]);
  for (const demo of demos) expect(kindsFound.get(`${demo.slice(1)}/pitfall`)).toContain(kind);
});
