import { once } from 'node:events';
import ts from 'typescript';
import { afterEach, expect, test, vi } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { bundleScript } from '../../../src/runtime/bundle-script.ts';
import { runAndCheck } from '../../../src/runtime/run-and-check.ts';
import { WebContainerRuntime } from '../../../src/runtime/webcontainer/webcontainer-runtime.ts';
import { ContainerDouble } from '../../contract/container-double.ts';

const script = bundleScript('src/runtime/node/child.ts', 'node');
const run = (runtime, source, options) =>
  runAndCheck(runtime, compile({ 'main.ts': source }, []).modules, {
    timeLimitMs: 60_000,
    ...options,
  });

afterEach(() => {
  vi.useRealTimers();
  ContainerDouble.live?.teardown();
});

test('the double has the types of the real package', () => {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      module: 'preserve',
      target: 'esnext',
      types: ['node'],
    },
    '.',
  );
  const program = ts.createProgram(['tests/contract/container-double.ts'], options);
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});

test('a boot that never settles fails after 15 seconds, and is not waited for again', async () => {
  vi.useFakeTimers();
  const boot = vi.fn(() => new Promise(() => {}));
  const runtime = new WebContainerRuntime(boot, script);
  const first = expect(runtime.ready()).rejects.toThrow('within 15 seconds');
  await vi.advanceTimersByTimeAsync(15_000);
  await first;
  await expect(runtime.ready()).rejects.toThrow('within 15 seconds');
  expect(boot).toHaveBeenCalledOnce();
});

test('it boots once, until Stop tears it down, which ends and tells every run', async () => {
  const boot = vi.fn(ContainerDouble.boot);
  const runtime = new WebContainerRuntime(boot, script);
  await run(runtime, '');
  const [stopper, bothStarted] = [new AbortController(), Promise.withResolvers()];
  let started = 0;
  const onEvent = () => ++started === 2 && bothStarted.resolve();
  const loop = 'console.log(1); for (;;);';
  const runs = [
    run(runtime, loop, { signal: stopper.signal, onEvent }),
    run(runtime, loop, { onEvent }),
  ];
  await bothStarted.promise;
  expect(boot).toHaveBeenCalledOnce();

  const ended = ContainerDouble.live.processes.slice(1).map((child) => once(child, 'exit'));
  stopper.abort();
  const [stopped, bystander] = await Promise.all([...runs, ...ended]);
  expect(stopped.ending).toBe('stopped');
  expect(bystander.events.at(-1).text).toContain('restarted');
  expect((await run(runtime, 'console.log(2)')).events[0].text).toBe('2');
  expect(boot).toHaveBeenCalledTimes(2);
});

test('a process that dies without a word is reported, after its output', async () => {
  const runtime = new WebContainerRuntime(ContainerDouble.boot, script);
  const { events } = await run(
    runtime,
    "console.log('last'); process.kill(process.pid, 'SIGKILL');",
  );
  expect(events.map(({ text }) => text)).toEqual(['last', 'Node ended with code 137.']);
});
