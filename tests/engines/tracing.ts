import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, Reader } from './reader.ts';

const PROGRAMS = 'tests/tracing/programs';
const read = (path) => readFileSync(`${PROGRAMS}/${path}`, 'utf8');

export function testTracing(given) {
  test('all but three awkward programs print the same when they are traced', async () => {
    const differing = [];
    for (const name of readdirSync(`${PROGRAMS}/awkward`)) {
      const reader = await Reader.followLink(given.page, given.site, read(`awkward/${name}`));
      const plain = await reader.run();
      const { lines, status } = await reader.stepToEnd();
      if (lines.join('\n') === plain.lines.join('\n')) continue;
      differing.push(`${name}: ${lines} instead of ${plain.lines}`);
      expect(status, name).toMatch(/differs from a plain one|was cut/);
    }
    expect(differing.length, differing.join('\n')).toBeLessThanOrEqual(3);
  });

  test.each(['bound-listener', 'interval', 'paused-generator', 'shared-context'])(
    'what holds the survivor of %s is named',
    async (name) => {
      const [, survivor, names] = /alive: (.*)[^]*names: (.*)/.exec(read(`alive/${name}/why.txt`));
      const reader = await Reader.followLink(given.page, given.site, read(`alive/${name}/main.ts`));
      await reader.run();
      await reader.press(`Why is ${survivor} alive?`);
      const path = () => document.querySelector('[aria-label^="What holds"]')?.textContent ?? '';
      await eventually(() => given.page.evaluate(path)).toMatch(
        new RegExp(names.replace(' -> ', '.*')),
      );
    },
  );
}
