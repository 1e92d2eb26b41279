import * as fc from 'fast-check';

export const SEEDED = { seed: 20261221, numRuns: 150 };

/** Any UTF-16, lone surrogates and control characters included. */
const source = fc.string({
  unit: fc.oneof(
    fc.constantFrom('\n', '\r', '"', '\\', '\0', '\ufeff', '😀', '</script>'),
    fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
  ),
  maxLength: 60,
});
const fileName = fc.stringMatching(/^(src\/)?[a-z][a-z0-9-]{0,8}\.ts$/);

export const files = fc
  .tuple(source, fc.array(fc.tuple(fileName, source), { maxLength: 4 }))
  .map(([main, others]) => ({ 'main.ts': main, ...Object.fromEntries(others) }));

const time = fc.integer({ min: 0, max: 4e12 }).map((ms) => new Date(ms).toISOString());
const milestone = (...paths) =>
  fc.record({ path: fc.constantFrom(...paths), at: time }, { noNullPrototype: true });
const draft = fc.record(
  {
    place: fc.constantFrom('playground', 'a/b/c/pitfall', 'a/b/c/fix'),
    state: fc.constantFrom('current', 'offered', 'earlier'),
    savedAt: time,
    base: fc.nat().map((hash) => hash.toString(16)),
    files: fc.oneof(files, fc.constantFrom({ 'main.ts': 'one' }, { 'main.ts': 'two' })),
  },
  { noNullPrototype: true },
);

export const work = fc.record({
  drafts: fc.array(draft, { maxLength: 5 }),
  solved: fc.array(milestone('a/b/c', 'a/b/d', 'e/f/g'), { maxLength: 3 }),
  lastLesson: fc.option(milestone('a/b', 'e/f'), { nil: undefined }),
});

/** A function that changes, drops or inserts one byte. */
export const damage = fc
  .tuple(fc.nat(), fc.nat(1), fc.array(fc.nat(255), { maxLength: 1 }))
  .map(([position, dropped, inserted]) => (bytes) => {
    const at = position % bytes.length;
    return Buffer.from([...bytes.subarray(0, at), ...inserted, ...bytes.subarray(at + dropped)]);
  });
