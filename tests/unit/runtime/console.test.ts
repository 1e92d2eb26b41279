import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { expect, test } from 'vitest';
import { createConsole } from '../../../src/runtime/core/console.ts';
import { REALM_KEY } from '../../../src/runtime/core/realm.ts';

// A part of the environment looks for this as it loads.
globalThis[REALM_KEY] = { inspect };
const { addTable } = await import('../../../src/environment/inspection/table.ts');

function printedBy(script) {
  const ours = [];
  const nodes = [];
  const stdout = new Writable({
    write(chunk, _encoding, done) {
      nodes.push(String(chunk).replace(/\n$/, ''));
      done();
    },
  });
  const ourConsole = createConsole({ inspect, formatWithOptions }, (_level, text) =>
    ours.push(text()),
  );
  addTable(ourConsole);
  script(ourConsole);
  script(new Console({ stdout, colorMode: false }));
  return { ours, nodes };
}

test.each(
  Object.entries({
    formats: (c) => [c.log('%s=%d %o', 'a', 2, [1]), c.info(1n), c.warn(), c.error(null)],
    groups: (c) => [c.group('a'), c.log('b\nc'), c.group(), c.log({}), c.groupEnd(), c.log(1)],
    assertions: (c) => [c.assert(1), c.assert(0), c.assert(0, '%s!', 'no'), c.assert(0, {})],
    counts: (c) => [c.count(), c.count('a'), c.count(), c.countReset(), c.count()],
    rows: (c) => c.table([{ a: 1, b: 'x' }, { c: [1, 2, 3, 4] }, 7, { a: { p: 1, q: 2, r: 3 } }]),
    columns: (c) => c.table({ one: { a: 1, b: 2 }, two: { a: 3 } }, ['b']),
    collections: (c) => [c.table(new Map([['k', { v: 1 }]])), c.table(new Set([1])), c.table([])],
    'a table of a primitive': (c) => c.table('text'),
    dir: (c) => c.dir({ a: { b: 1 } }, { depth: 0 }),
  }),
)('%s print as on Node', (_name, script) => {
  const { ours, nodes } = printedBy(script);
  expect(nodes).not.toEqual([]);
  expect(ours).toEqual(nodes);
});

test('timers print their label and a duration', () => {
  const { ours } = printedBy((c) => [c.time('load'), c.timeLog('load', 'half'), c.timeEnd('load')]);
  expect(ours.join('\n')).toMatch(/^load: [\d.]+m?s half\nload: [\d.]+m?s$/);
});
