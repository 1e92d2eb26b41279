// A short timer beats a long one only if it is set in time, which a busy machine does not promise.
import { expect, test } from 'vitest';
import { loadLessons } from '../../../src/authoring/content/lesson.ts';
import { readRecording, toRecordedRun } from '../../../src/authoring/content/recording.ts';
import { isShown, mustPass } from '../../../src/authoring/content/sample.ts';
import { cases } from '../../support/cases.ts';
import { runOnNode } from '../../support/run-on-node.ts';

/** Before a timer that would overtake another is set, stands still until that other is due. */
const STALL = `
  const LONGEST_STALL_MS = 500;
  const now = performance.now.bind(performance);
  const { setTimeout: start } = globalThis;
  let lastDue = 0;
  function stalled(callback, ms = 1, ...values) {
    if (now() + ms < lastDue) while (now() < lastDue);
    const timer = start(callback, ms, ...values);
    if (ms <= LONGEST_STALL_MS) lastDue = now() + ms;
    return timer;
  }
  globalThis.setTimeout = Object.defineProperties(stalled, Object.getOwnPropertyDescriptors(start));`;

function runStalled(files) {
  // On the first line, so that errors keep their line numbers.
  const entries = ['main.ts', 'check.ts']
    .filter((name) => name in files)
    .map((name) => [name, `import './stall.ts';${files[name]}`]);
  const stalled = { ...files, ...Object.fromEntries(entries), 'stall.ts': STALL };
  return runOnNode(stalled, { timeLimitMs: 60_000 });
}

const setsTimers = ({ files }) => /\b(setTimeout|delay)\(/.test(Object.values(files).join());

test('a stall does reverse a long timer and a short one', async () => {
  const main = `setTimeout(console.log, 400, 'long'); setTimeout(console.log, 1, 'short');`;
  expect((await runStalled({ 'main.ts': main })).lines).toEqual(['long', 'short']);
});

test.each(cases.filter(setsTimers))('case $name', async ({ files, expected }) => {
  expect((await runStalled(files)).output).toBe(expected);
});

const versions = loadLessons()
  .flatMap(({ samples }) => samples)
  .flatMap((sample) => sample.variants.map((variant) => ({ ...variant, sample })))
  .filter(setsTimers)
  .map((version) => [`${version.sample.path}/${version.name}`, version]);

test.each(versions)('%s', async (_path, version) => {
  const { sample, name, role, files } = version;
  const run = await runStalled(files);
  expect(run.verdict?.outcome).toBe(mustPass(role) ? 'pass' : 'fail');
  if (!isShown(version) || sample.settings.varies) return;
  const { output, expectations } = readRecording(sample)[name];
  expect(toRecordedRun(run)).toEqual({ output, expectations });
});
