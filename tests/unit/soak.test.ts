import { expect, test } from 'vitest';
import { readSoakRequest } from '../soak/request.ts';
import { Tally } from '../soak/tally.ts';

test('a run counts only with the recorded verdict and output', () => {
  const tally = new Tally('cache fix', { verdict: 'pass', output: ['one'] });
  const run = { state: 'done', verdict: 'pass', lines: ['one'], details: '' };
  tally.add(run, 5);
  tally.add({ ...run, lines: ['two'] }, 9);
  tally.add({ ...run, verdict: 'inconclusive' }, 5);
  tally.add({ ...run, verdict: undefined, state: 'stopped' }, 5);
  expect(tally.asRecorded).toBe(1);
  expect(tally.report()).toContain(
    'NOT OK cache fix: 1 pass, 1 pass with other output, 1 inconclusive, 1 no verdict (stopped); slowest 9 ms',
  );
});

test.each([
  ['--runs 0', '--runs takes a whole number from 1, not "0"'],
  ['--browser lynx', '--browser takes chromium or firefox, not "lynx"'],
  ['--fast', "Unknown option '--fast'"],
  ['one two', 'not: one two'],
])('soak %s is refused', (args, message) => {
  expect(() => readSoakRequest(args.split(' '))).toThrow(message);
});
