import { expect, test } from 'vitest';
import { runOnNode } from '../../support/run-on-node.ts';

test('an uncaught error names each TypeScript file and line on its stack', async () => {
  const { output } = await runOnNode({
    'main.ts':
      "import { pay } from './pay.ts';\n\ninterface A {}\n\nconsole.log(\n  1,\n  pay(),\n);",
    'pay.ts': "type B = 1;\n// why\nexport function pay() {\n  throw new RangeError('no');\n}",
  });
  expect(output).toBe('Uncaught RangeError: no\n    at pay.ts:4\n    at main.ts:7');
});

test('a message does not show how imports are compiled', async () => {
  const { output } = await runOnNode({
    'main.ts': "import { pay } from './pay.ts';\npay();",
    'pay.ts': 'export const pay = 1;',
  });
  expect(output).toBe('Uncaught TypeError: pay is not a function\n    at main.ts:2');
});

test('a top-level await that cannot finish is reported', async () => {
  const { events } = await runOnNode('await new Promise(() => {});');
  expect(events).toEqual([{ type: 'notice', text: expect.stringContaining('top-level await') }]);
});

test('output stops at 5,000 lines, with one note, and a later error still shows', async () => {
  const { lines } = await runOnNode('for (let i = 1; i < 9000; i++) console.log(i); null.x;');
  expect(lines.slice(4999)).toEqual([
    '5000',
    expect.stringContaining('The rest was dropped'),
    expect.stringContaining('Uncaught TypeError'),
  ]);
});

test('one huge line is cut at 1 MB, between characters', async () => {
  const { lines } = await runOnNode("console.log('✓'.repeat(1e6)); console.log('more');");
  expect(lines[0] === '✓'.repeat(Math.floor(2 ** 20 / 3))).toBe(true);
  expect(lines.slice(1)).toEqual([expect.stringContaining('The rest was dropped')]);
});

test('stopping an endless loop keeps its output and gives no verdict', async () => {
  const stopper = new AbortController();
  const result = await runOnNode(
    { 'main.ts': "console.log('before'); for (;;);", 'check.ts': '' },
    { signal: stopper.signal, onEvent: () => stopper.abort() },
  );
  expect(result).toMatchObject({ ending: 'stopped', output: 'before' });
  expect(result.verdict).toBeUndefined();
});
