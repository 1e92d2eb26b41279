import { format, inspect } from 'node:util';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainFormatter } from '../../../src/runtime/core/plain-formatter.ts';

/** The text, or nothing if the plain formatter says that the value is beyond it. */
function attempt(print) {
  let gaveUp = false;
  const text = print(plainFormatter(() => (gaveUp = true)));
  return gaveUp ? undefined : text;
}

test('whatever it prints, it prints as Node does', async () => {
  const value = fc.oneof(
    fc.string({ size: 'large' }),
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom('a', '%', 's', "'", '"', '\\', '\n', '\x7f', '\ud800') }),
    fc.double(),
    fc.constantFrom(-0, null, undefined, true),
    fc.anything({ withBigInt: true, withDate: true, maxDepth: 0 }),
  );
  let printed = 0;
  const calls = await fc.sample(fc.array(value, { maxLength: 3 }), { seed: 31, numRuns: 2000 });
  for (const values of calls) {
    const line = attempt((plain) => plain.formatWithOptions({}, ...values));
    const first = attempt((plain) => plain.inspect(values[0]));
    if (line !== undefined) expect(line).toBe(format(...values));
    if (first !== undefined) expect(first).toBe(inspect(values[0]));
    if (line !== undefined && first !== undefined) printed++;
  }
  expect(printed).toBeGreaterThan(500);
});

test.each([[{}], [[]], [new Error('a')], [Symbol('a')], [1n], [() => {}], ['%d', 1]])(
  'it says that %o is beyond it',
  (...values) => {
    expect(attempt((plain) => plain.formatWithOptions({}, ...values))).toBeUndefined();
  },
);
