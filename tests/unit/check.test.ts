import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Passes } from '../check/passes.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';

function lesson() {
  const root = tempFolder({ 'lesson/demo/main.ts': 'one' });
  const due = () => new Passes(join(root, 'passes')).due([join(root, 'lesson')]);
  return { root, due };
}

test('what has passed is not due again, and what has failed is', () => {
  const { due } = lesson();
  due()(false);
  expect(due()).toBeDefined();
  due()(true);
  expect(due()).toBeUndefined();
});

test.each([
  ['an edit', (root) => writeFiles(root, { 'lesson/demo/main.ts': 'two' })],
  ['a new file', (root) => writeFiles(root, { 'lesson/demo/check.ts': '' })],
  ['a rename', (root) => renameSync(join(root, 'lesson/demo'), join(root, 'lesson/other'))],
])('%s makes a lesson due, even if it is made while the check runs', (_name, change) => {
  const { root, due } = lesson();
  const note = due();
  change(root);
  note(true);
  expect(due()).toBeDefined();
});
