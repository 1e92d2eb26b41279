import { execFileSync } from 'node:child_process';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { labPackageNames, withLabPackages } from '../../../src/authoring/programs/lab-packages.ts';
import { compileWithKits } from '../../../src/kits/compile.ts';
import { bundleScript } from '../../../src/authoring/programs/bundle-script.ts';
import { driveInBrowser } from '../../contract/in-browser.ts';
import { chromiumOptions } from '../../support/launch-options.ts';
import { runOnNode } from '../../support/run-on-node.ts';

const PRELUDE = `
class Order { constructor(item) { this.item = item; } }
class Shelf extends Map {}
const lookalike = new (class WeakSet { size = 0; })();
const traps = new Proxy({}, { get: (_, trap) => void console.log('fired', trap) });
const later = async (value) => value;
const refused = (reason) => { const made = (async () => { throw reason; })(); made.catch(() => {}); return made; };
const looped = (item) => { const made = { item }; made.self = made; return made; };
`;

const text = fc.string({ unit: 'grapheme', maxLength: 12 }).map((each) => JSON.stringify(each));
const word = fc.stringMatching(/^[a-z]{1,12}$/).map((each) => JSON.stringify(each));
const leaf = fc.oneof(
  text,
  fc.double().map((each) => (Object.is(each, -0) ? '-0' : String(each))),
  fc.integer().map(String),
  fc.constantFrom(
    ...[
      'null',
      'undefined',
      'true',
      '10n',
      'Symbol("s")',
      'new Date(0)',
      '/a+/g',
      'Order',
      'later',
    ],
    ...['new Promise(() => {})', 'new WeakMap()', 'new Uint8Array(3)', '[1, , 3]', 'new Number(1)'],
    ...['lookalike', 'Object.create(null)', '({ get lazy() { return 1; } })', '[1].values()'],
  ),
  word.map((each) => `new Headers({ accept: ${each} })`),
  word.map((each) => `new URLSearchParams({ q: ${each} })`),
);
/** Each is the source of an expression. */
const { value } = fc.letrec((tie) => {
  const items = fc.array(tie('value'), { maxLength: 8 });
  const pairs = items.map((all) => all.map((each, index) => `[${index}, ${each}]`));
  const inside = (wrap) => tie('value').map(wrap);
  // A promise inside another is found too late to know its state: the last test has those.
  const plain = tie('value').filter((each) => !/later\(|refused\(|new Promise/.test(each));
  return {
    value: fc.oneof(
      { maxDepth: 4, depthSize: 'small' },
      leaf,
      items.map((all) => `[${all}]`),
      items.map((all) => `new Set([${all}])`),
      items.map((all) => `new Set([${all}]).values()`),
      items.map((all) => `({ ${all.map((each, index) => `key${index}: ${each}`)} })`),
      pairs.map((all) => `new Map([${all}])`),
      pairs.map((all) => `new Shelf([${all}]).entries()`),
      inside((each) => `new Order(${each})`),
      inside((each) => `looped(${each})`),
      inside((each) => `new Proxy({ target: ${each} }, traps)`),
      inside((each) => `Promise.resolve([${each}])`),
      plain.map((each) => `later([${each}])`),
      plain.map((each) => `refused(${each})`),
    ),
  };
});

const values = await fc.sample(value, { seed: 16, numRuns: 400 });
const source = PRELUDE + values.map((each) => `console.log([${each}][0], '\\0');`).join('\n');
const split = (output) => output.split('\0').map((each) => each.trim());
const printedByNode = split(
  execFileSync(process.execPath, ['--input-type=module'], { input: source, encoding: 'utf8' }),
);

function expectAsOnNode(output) {
  const printed = split(output);
  expect(printed).toHaveLength(values.length + 1);
  values.forEach((each, index) => expect(printed[index], each).toBe(printedByNode[index]));
}

const script = JSON.stringify(bundleScript('src/runtime/worker/worker.ts', 'browser'));
const drive = driveInBrowser(
  `import { WorkerRuntime } from './src/runtime/worker/worker-runtime.ts';
  const runtime = new WorkerRuntime(${script});`,
  chromiumOptions(),
);

test('random values print as plain Node prints them, in the Node runtime', async () => {
  expectAsOnNode((await runOnNode(source)).output);
});

test('random values print as plain Node prints them, in a worker', async () => {
  const { modules } = compileWithKits({ 'main.ts': source }, labPackageNames());
  const { events } = await drive(withLabPackages(modules), {});
  expectAsOnNode(events.map(({ text }) => text).join('\n'));
});

test('a state that cannot be known is called unknown', async () => {
  const { lines } = await runOnNode(`${PRELUDE}
    console.log(later([later(1)]), new Map([[1, 2]])[Symbol.iterator]());`);
  expect(lines).toEqual(['Promise { [ Promise { <unknown> } ] } [Map Iterator] { <unknown> }']);
});
