import { expect, test } from 'vitest';
import { compileProgram } from '../../../src/authoring/programs/compile-program.ts';
import { withLabPackages } from '../../../src/authoring/programs/lab-packages.ts';
import { bundleScript } from '../../../src/authoring/programs/bundle-script.ts';
import { driveInBrowser } from '../../contract/in-browser.ts';
import { chromiumOptions } from '../../support/launch-options.ts';

const script = bundleScript('src/runtime/worker/worker.ts', 'browser');
const modulesOf = (files) => withLabPackages(compileProgram({ dir: '.', files, paths: {} }));

// Each run has a frame of its own, whose workers run `fault` before their script.
const drive = driveInBrowser(
  `import { WorkerRuntime } from './src/runtime/worker/worker-runtime.ts';
  const script = ${JSON.stringify(script)};
  const runtime = {
    run: (program, signal) => new WorkerRuntime(program.modules['main.ts'].fault + script).run(program, signal),
  };`,
  chromiumOptions(),
);

function runWithFault(fault, files, options = {}) {
  const modules = modulesOf({ 'check.ts': '', ...files });
  return drive({ ...modules, 'main.ts': { ...modules['main.ts'], fault } }, options);
}

const failure = (cause) => ({
  ending: 'runner-failed',
  cause: expect.stringMatching(cause),
  events: [],
});

test('a worker whose script is damaged', async () => {
  expect(await runWithFault('<html>', { 'main.ts': '' })).toEqual(
    failure(/could not start the runner/),
  );
});

test('a thread that cannot load its code', async () => {
  const fault = `addEventListener('message', ({ data }) => {
    if (data === 'thread') URL.createObjectURL = () => { throw new Error('no room'); };
  });`;
  const result = await runWithFault(fault, {
    'main.ts': `import { spawn } from 'lab/threads'; import { job } from './job.ts'; await spawn(job);`,
    'job.ts': 'export function job() {}',
  });
  expect(result).toEqual(failure(/no room/));
});

test('a worker that takes longer to start than the time limit is no failure', async () => {
  const slow = 'for (const end = Date.now() + 2500; Date.now() < end; );';
  const files = { 'main.ts': 'console.log("in"); for (;;);' };
  expect(await runWithFault(slow, files, { timeLimitMs: 2000, stopOnOutput: true })).toMatchObject({
    events: [{ text: 'in' }],
  });
});
