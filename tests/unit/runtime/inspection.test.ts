import { expect, test } from 'vitest';
import { patchInspect } from '../../../src/authoring/programs/patched-inspect.ts';
import { runOnNode } from '../../support/run-on-node.ts';
import { expectAsOnNode, PRELUDE, source } from './random-values.ts';

test('random values print as plain Node prints them, in the Node runtime', async () => {
  expectAsOnNode((await runOnNode(source)).output);
});

test('a state that cannot be known is called unknown', async () => {
  const { lines } = await runOnNode(`${PRELUDE}
    console.log(later([later(1)]), new Map([[1, 2]])[Symbol.iterator]());`);
  expect(lines).toEqual(['Promise { [ Promise { <unknown> } ] } [Map Iterator] { <unknown> }']);
});

test('a patch that no longer applies names its file and the remedy', () => {
  expect(() => patchInspect('module.exports = {};')).toThrow(
    /patches\/node-inspect-extracted\.patch no longer applies.*steps at the top/,
  );
});
