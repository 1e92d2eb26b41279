import { afterEach, expect, test, vi } from 'vitest';
import { gradeStudent } from '../../../src/site/classroom/results/grade-student.ts';

afterEach(() => vi.useRealTimers());

/** Answers that take `ms`. One that `crashes` silences all that run beside it, as a dead frame does. */
async function gradeAll(answers) {
  vi.useFakeTimers();
  const running = new Set();
  const runs = [];
  const graders = answers.map(({ ms, outcome, crashes }, column) => (signal) => {
    const { promise, resolve } = Promise.withResolvers();
    const run = { column, crashes, beside: [...running] };
    for (const other of running) other.beside.push(run);
    runs.push(run);
    running.add(run);
    const end = (outcome) => running.delete(run) && resolve({ outcome, missed: [] });
    setTimeout(() => [run, ...run.beside].some(({ crashes }) => crashes) || end(outcome), ms);
    setTimeout(() => end('endless'), 10_000);
    signal?.addEventListener('abort', () => end('unjudged'));
    return promise;
  });
  const onGraded = vi.fn();
  const grades = gradeStudent(graders, onGraded);
  await vi.runAllTimersAsync();
  expect(onGraded).toHaveBeenCalledTimes(answers.length);
  return { outcomes: (await grades).map(({ outcome }) => outcome), runs };
}

test('quick answers run once, side by side, and keep their columns', async () => {
  const { outcomes, runs } = await gradeAll([
    { ms: 900, outcome: 'pass' },
    { ms: 100, outcome: 'fail' },
    { ms: 200, outcome: 'broken' },
    { ms: 50, outcome: 'pass' },
  ]);
  expect(outcomes).toEqual(['pass', 'fail', 'broken', 'pass']);
  // The fourth waits for the second's place.
  expect(runs.map(({ beside }) => beside.length)).toEqual([3, 2, 3, 2]);
});

test('a slow answer still has its whole time limit', async () => {
  const { outcomes } = await gradeAll([{ ms: 9000, outcome: 'pass' }]);
  expect(outcomes).toEqual(['pass']);
});

test('an answer that takes its neighbour with it costs only its own cell', async () => {
  const { outcomes } = await gradeAll([
    { ms: 100, crashes: true },
    { ms: 500, outcome: 'pass' },
    { ms: 500, outcome: 'fail' },
  ]);
  expect(outcomes).toEqual(['endless', 'pass', 'fail']);
});
