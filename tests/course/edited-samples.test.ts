import { expect, test } from 'vitest';
import { compileSample } from '../../src/authoring/programs/compile-program.ts';
import { librariesIn, usesNode } from '../../src/compiler/libraries.ts';
import { PARTS } from '../../src/environment/parts.ts';
import { editedVariants, samples } from './edited-samples.ts';

/** The browser's test of the same name shows that a sample runs alike with these and without. */
const MAY_BE_LEFT_OUT = PARTS.filter(({ isObservable }) => isObservable).map(({ id }) => id);

test('the event loop is never among the parts that an unedited sample goes without', () => {
  expect(MAY_BE_LEFT_OUT).not.toContain('environment:node-globals');
});

test.each(samples)('$path keeps its environment and its types after an idle edit', (sample) => {
  const published = compileSample(sample);
  for (const { name, original, files, modules } of editedVariants(sample)) {
    for (const entry of ['main.ts', 'check.ts']) {
      const after = modules[entry].environment;
      const before = published[name][entry].environment ?? { ...after, parts: [], standIns: [] };
      const parts = after.parts.filter(
        (id) => before.parts.includes(id) || !MAY_BE_LEFT_OUT.includes(id),
      );
      expect({ ...after, parts }, `${name}/${entry}`).toEqual(before);
    }
    expect([usesNode(files), librariesIn(files)], name).toEqual([
      usesNode(original),
      librariesIn(original),
    ]);
  }
});
