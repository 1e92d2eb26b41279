import { expect, test } from 'vitest';
import { readRecording, toRecordedRun } from '../../src/authoring/content/recording.ts';
import { withLabPackages } from '../../src/authoring/programs/lab-packages.ts';
import { driveInWorker } from '../contract/in-browser.ts';
import { editedVariants, samples } from './edited-samples.ts';

const drive = driveInWorker();

/** Of a sample whose output varies, only how each expectation stands. */
function comparable({ output, expectations }, varies) {
  return varies
    ? expectations.map(({ name, outcome }) => [name, outcome])
    : { output, expectations };
}

test.each(samples)('$path runs as it was recorded after an idle edit', async (sample) => {
  const { varies } = sample.settings;
  const run = async (modules) =>
    comparable(toRecordedRun(await drive(withLabPackages(modules), {})), varies);
  const recording = readRecording(sample);
  for (const { name, modules } of editedVariants(sample)) {
    expect(await run(modules), name).toEqual(comparable(recording[name], varies));
  }
});
