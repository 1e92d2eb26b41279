// What the page says of one or two snapshots, of packed ones, and of files that it cannot use.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { readSnapshots } from '../../src/site/heap/analysis/read-snapshots.ts';
import { answerAsText } from '../../src/site/heap/answer-words.ts';
import { LARGEST_FILE_BYTES, Refusal } from '../../src/site/heap/snapshot/refusal.ts';
import { Scanner } from '../../src/site/heap/snapshot/scanner.ts';
import { snapshotsOfProgram } from './take.ts';

const folder = mkdtempSync(join(tmpdir(), 'heap-files-'));
afterAll(() => rmSync(folder, { recursive: true }));
const run = async (name) =>
  (await snapshotsOfProgram('tests/heap/programs/odd-names.mjs', join(folder, name))).map((path) =>
    readFileSync(path),
  );
const [[one, two, three], [, stranger]] = [await run('first'), await run('second')];

const read = (files) =>
  readSnapshots(Object.entries(files).map(([name, bytes]) => new File([bytes], name)));
async function refusalOf(reading) {
  const error = await reading.catch((error) => error);
  expect(error).toBeInstanceOf(Refusal);
  return error.message;
}

test('gzipped files are read in any order, whatever they are called', async () => {
  const packed = (bytes) => gzipSync(bytes, { level: 1 });
  const answer = await read({ a: packed(three), b: one, c: packed(two) });
  expect(answer.snapshots.map(({ name }) => name)).toEqual(['b', 'c', 'a']);
  expect(answer.piles).toMatchObject([{ counts: [300, 600, 900], place: 'odd-names.mjs:6' }]);
  const text = answerAsText(answer);
  expect(text).toMatch(/grew in both rounds.*cache that is still filling looks the same/);
  expect(text).not.toContain('is a leak');
});

test('two files grew once, one shows what is largest, and both ask for more', async () => {
  expect(answerAsText(await read({ three, two }))).toMatch(
    /grew once\..*take a third[^]*600 → 900/,
  );
  const text = answerAsText(await read({ three }));
  expect(text).toMatch(/only what is largest.*Take two more[^]*Count: 900/);
  expect(text).not.toMatch(/grew|piles up|slowing/);
});

const edited = (from, to) => String(one).replace(from, to);
const firefoxStart = Uint8Array.of(9, 8, 0xa1, 0xb2, 0xc3, 0xd4, 0xe5, 0xf6, 0x87, 3, 40, 8);

test.each([
  ['an empty file', '', /is empty/],
  ['text', 'hello', /is not a heap snapshot/],
  ['other JSON', '{"name":"shop"}', /is not a heap snapshot/],
  ['a file cut in its header', one.subarray(0, 200), /stops before its end/],
  ['a file cut in its nodes', one.subarray(0, 100_000), /stops before its end/],
  ['a file without its last byte', String(one).trimEnd().slice(0, -1), /stops before its end/],
  ['a cut gzip', gzipSync(one.subarray(0, 500_000)).subarray(0, 50_000), /gzip file that is cut/],
  ['a wrong count', edited(/"node_count":\d/, '$&1'), /do not fit together/],
  ['an edge to nowhere', edited(/("edges":\[\d+,\d+,)\d+/, '$1999999996'), /do not fit together/],
  ['a header without fields', '{"snapshot":{"meta":{}},"nodes":[]}', /do not fit together/],
  ['a header that promises too much', edited(/"edge_count":/, '$&9999'), /larger than 700 MB/],
  ['Firefox’s format', gzipSync(firefoxStart), /Firefox.*again in Chrome/],
  ['.NET’s format', '\x14\0\0\0!FastSerialization.1', /\.NET.*Visual Studio/],
  ['Safari’s format', '{"version":2,"type":"Inspector","nodes":[]}', /Safari/],
  ['a sampling profile', '{"head":{"callFrame":{}}}', /sampling profile/],
  ['a profile of time', '{"nodes":[{"id":1}]}', /profile of time/],
  ['a zip', 'PK\x03\x04', /zip archive\. Unpack/],
])('%s is named, with the remedy', async (_, bytes, expected) => {
  const message = await refusalOf(read({ bad: bytes, two }));
  expect(message).toMatch(/^“bad” /);
  expect(message).toMatch(expected);
});

test('a file past the limit is refused before any of it is read', async () => {
  const file = { name: 'big', size: LARGEST_FILE_BYTES + 1 };
  expect(await refusalOf(readSnapshots([file]))).toMatch(/“big” is larger than 700 MB/);
});

test('files that cannot be compared are named', async () => {
  expect(await refusalOf(read({ one, copy: gzipSync(one, { level: 1 }) }))).toMatch(
    /“one” and “copy” are the same snapshot/,
  );
  expect(await refusalOf(read({ one, stranger, three }))).toMatch(
    /^“stranger” and the other two .* different processes/,
  );
  expect(await refusalOf(read({ one, two, three, stranger }))).toMatch(/4 files.*three/);
});

test('numbers and strings are read the same wherever the chunks end', async () => {
  const lists = [
    fc.array(fc.nat(2 ** 40)),
    fc.array(fc.string({ unit: 'binary' })),
    fc.array(fc.constantFrom('"', '\\', ']')),
  ];
  await fc.assert(
    fc.asyncProperty(
      ...lists,
      fc.integer({ min: 1, max: 9 }),
      async (numbers, texts, marks, step) => {
        const strings = [...texts, marks.join('')];
        const bytes = Buffer.from(
          JSON.stringify(numbers).slice(1) + JSON.stringify(strings).slice(1),
        );
        const scanner = new Scanner(
          (async function* () {
            for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step);
          })(),
        );
        const found = [];
        await scanner.numbers((some) => found.push(...some));
        const table = await scanner.strings();
        expect(found).toEqual(numbers);
        expect(Array.from({ length: table.count }, (_, index) => table.get(index))).toEqual(
          strings,
        );
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});
