import { describe, expect, test } from 'vitest';
import { compileProgram } from '../../../src/authoring/programs/compile-program.ts';
import { labPackageNames, withLabPackages } from '../../../src/authoring/programs/lab-packages.ts';
import { tracesOf } from '../../../src/runtime/events.ts';
import { compileTraced } from '../../../src/tracing/compile-traced.ts';
import { driveInWorker } from '../../contract/in-browser.ts';

const drive = driveInWorker();
const linesOf = (events) => events.flatMap(({ text }) => text ?? []);

/** As edited code, or with a recording as an unedited sample. */
async function run(source, recording) {
  const modules = compileProgram({ dir: '.', files: { 'main.ts': source }, paths: {} }, recording);
  return linesOf((await drive(withLabPackages(modules), {})).events);
}

test('a string changes neither the order of timers nor what a timer is', async () => {
  const source = `const timer = setTimeout(() => console.log('1 ms'), 1);
    setTimeout(() => console.log('0 ms'), 0);
    console.log(typeof timer);`;
  const lines = await run(`console.log('end of the process'); ${source}`);
  // A browser's timers of 1 and 0 ms race, so only their kind tells the two event loops apart.
  expect(lines.slice(0, 2)).toEqual(['end of the process', 'number']);
  expect(lines.slice(2).sort()).toEqual(['0 ms', '1 ms']);
  expect(await run(`process.pid; ${source}`)).toEqual(['object', '1 ms', '0 ms']);
});

test("a string does not uncover one of the worker's globals", async () => {
  expect(await run("console.log('globalThis.close', typeof close);")).toEqual([
    'globalThis.close undefined',
  ]);
});

test('a timer can be started as a method of any object', async () => {
  const source = `const clock = { setTimeout, clearTimeout };
    clock.clearTimeout(clock.setTimeout(console.log, 1, 'cleared'));
    clock.setTimeout(console.log, 1, 'rang');`;
  expect(await run(source)).toEqual(['rang']);
});

test('an unfinished line keeps its place before and after an edit', async () => {
  const source = "process.stdout.write('first'); console.log('second');";
  expect([await run(source, {}), await run(source)]).toEqual(Array(2).fill(['firstsecond']));
});

describe.each([
  ["a browser's timers", ''],
  ["Node's timers", 'process.pid;'],
])("stepping, with %s, lists only the program's own", (_name, prelude) => {
  test.each(
    Object.entries({
      'a stream': `const stream = new ReadableStream({ start: (it) => it.enqueue(1) });
        const work = stream.getReader().read();`,
      'a blob': "const work = new Blob(['a']).text();",
      "a blob's stream": "const work = new Blob(['a']).stream().getReader().read();",
      'a message port': `const { port1, port2 } = new MessageChannel();
        const work = new Promise((done) => (port1.onmessage = done));
        port2.postMessage(1);`,
      'a broadcast': `const [from, to] = [new BroadcastChannel('a'), new BroadcastChannel('a')];
        const work = new Promise((done) => (to.onmessage = done));
        from.postMessage(1);`,
      'AbortSignal.timeout': 'const work = AbortSignal.timeout(5);',
      'scheduler.wait': `import { scheduler } from 'node:timers/promises';
        const work = scheduler.wait(5);`,
      'lab/gc': "import { collect } from 'lab/gc'; const work = collect();",
      'lab/mvc': "import { delay } from 'lab/mvc'; const work = delay(5);",
      'lab/schedule': `import { explore, pause, task } from 'lab/schedule';
        const work = Promise.all([pause(), explore(() => task('Ada', () => pause()))]);`,
    }),
  )('beside %s', async (_work, start) => {
    const source = `const timer = setTimeout(() => {}, 10_000); ${prelude}
      ${start}
      await work;
      clearTimeout(timer);
      console.log('done');`;
    const { modules } = compileTraced('steps', { 'main.ts': source }, labPackageNames());
    const { events } = await drive(withLabPackages(modules), {});
    const waits = tracesOf(events, 'step').flatMap(({ waiting = [] }) => waiting);
    expect(linesOf(events).at(-1)).toBe('done');
    expect(new Set(waits.filter((wait) => / ms, from /.test(wait)))).toEqual(
      new Set(['`setTimeout` of 10000 ms, from main.ts:1']),
    );
  });
});

test('a worker that was installed ahead of time is as clean as any, and is used once', async () => {
  const source = `console.log(typeof left, typeof close, [].flat.name, Promise.resolve(1));
    Object.assign(globalThis, { left: 1 });
    Array.prototype.flat = function replaced() {};
    null.fail;`;
  const first = await run(source);
  expect(first[0]).toBe('undefined undefined flat Promise { 1 }');
  expect(first[1]).toMatch(/^Uncaught TypeError: .*\n {4}at main\.ts:4$/);
  // More runs than there are spares, and between them one that cannot use such a spare.
  for (let count = 0; count < 3; count++) expect(await run(source)).toEqual(first);
  expect(await run('console.log(typeof process, typeof globalThis.close);')).toEqual([
    'object function',
  ]);
  expect(await run(source)).toEqual(first);
});

test('with no formatter, an error still shows, and any other object voids the run', async () => {
  const plain = { pitfall: { plain: true } };
  expect(await run("console.log('a', 1); throw new RangeError('b');", plain)).toEqual([
    'a 1',
    'Uncaught RangeError: b\n    at main.ts:1',
  ]);
  expect(await run('console.log({});', plain)).toEqual([
    expect.stringContaining('its recording does not allow for'),
    '<unknown>',
  ]);
});
