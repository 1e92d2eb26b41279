import { test } from 'vitest';
import { labPackageNames, withLabPackages } from '../../../src/authoring/programs/lab-packages.ts';
import { compileWithKits } from '../../../src/kits/compile.ts';
import { driveInWorker } from '../../contract/in-browser.ts';
import { expectAsOnNode, source } from './random-values.ts';

const drive = driveInWorker();

test('random values print as plain Node prints them, in a worker', async () => {
  const { modules } = compileWithKits({ 'main.ts': source }, labPackageNames());
  const { events } = await drive(withLabPackages(modules), {});
  expectAsOnNode(events.map(({ text }) => text).join('\n'));
});
