import { expect, test } from 'vitest';
import { cases } from '../../support/cases.ts';
import { runOnNode } from '../../support/run-on-node.ts';

test.each(cases)('case $name', async ({ files, expected }) => {
  expect((await runOnNode(files)).output).toBe(expected);
});
