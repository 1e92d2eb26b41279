import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { compileProgram } from '../../../src/authoring/programs/compile-program.ts';
import { withLabPackages } from '../../../src/authoring/programs/lab-packages.ts';
import { bundleScript } from '../../../src/authoring/programs/bundle-script.ts';
import { EventQueue } from '../../../src/runtime/runtime.ts';
import { runInChild } from '../../../src/runtime/node/run-in-child.ts';
import { runAndCheck } from '../../../src/runtime/run-and-check.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const modulesOf = (files) => withLabPackages(compileProgram({ dir: '.', files, paths: {} }));
const withCheck = modulesOf({ 'main.ts': '', 'check.ts': '' });
const failure = (cause) => ({
  ending: 'runner-failed',
  cause: expect.stringMatching(cause),
  events: [],
});

/** A runtime whose events the test pushes. */
function scripted() {
  const runs = [];
  const run = (_program, signal) => {
    const events = new EventQueue();
    signal.addEventListener('abort', () => events.close());
    runs.push(events);
    return events;
  };
  return { runs, run };
}

function onNode(prelude = '') {
  const folder = mkdtempSync(join(tmpdir(), 'child-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const script = join(folder, 'child.mjs');
  writeFileSync(script, prelude + bundleScript('src/runtime/node/child.ts', 'node'));
  return { run: (program, signal) => runInChild(script, program, signal) };
}

test('the time limit counts from the start of the program, however late that is', async () => {
  vi.useFakeTimers();
  const runtime = scripted();
  const ended = vi.fn();
  void runAndCheck(runtime, withCheck, { timeLimitMs: 1000 }).then(ended);
  await vi.advanceTimersByTimeAsync(50_000);
  runtime.runs[0].push({ type: 'started' });
  await vi.advanceTimersByTimeAsync(999);
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(ended).toHaveBeenCalledWith({ ending: 'timed-out', events: [] });
});

test('a runner that never answers is not taken for an endless loop', async () => {
  vi.useFakeTimers();
  const result = runAndCheck(scripted(), withCheck);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(await result).toEqual(failure(/did not start/));
});

test('a runner that fails during the check gives no verdict', async () => {
  const runtime = scripted();
  const result = runAndCheck(runtime, withCheck);
  runtime.runs[0].close();
  await vi.waitUntil(() => runtime.runs[1]);
  runtime.runs[1].fail('It broke.');
  expect(await result).toEqual(failure(/^It broke\.$/));
});

test('a Node process that cannot be made, or that dies before the program', async () => {
  const [sound, broken] = [onNode(), onNode('throw new Error("no vm");')];
  expect(await runAndCheck(broken, withCheck)).toEqual(failure(/could not start.*Error: no vm/));

  const execPath = vi.spyOn(process, 'execPath', 'get').mockReturnValue('/no/such/node');
  const unspawned = await runAndCheck(sound, withCheck);
  execPath.mockRestore();
  expect(unspawned).toEqual(failure(/spawn \/no\/such\/node ENOENT/));

  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, '/no/such/folder');
  expect(await runAndCheck(sound, withCheck)).toEqual(failure(/ENOENT.*mkdtemp/));
});

test('a thread that cannot start on Node', async () => {
  const runtime = onNode(`import { isMainThread } from 'node:worker_threads';
    if (!isMainThread) throw new Error('no threads');`);
  const modules = modulesOf({
    'main.ts': `import { spawn } from 'lab/threads'; import { job } from './job.ts'; await spawn(job);`,
    'job.ts': 'export function job() {}',
    'check.ts': '',
  });
  expect(await runAndCheck(runtime, modules)).toEqual(failure(/start a thread.*no threads/));
});
