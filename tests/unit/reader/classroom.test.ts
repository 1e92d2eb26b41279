import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Roster } from '../../../src/site/classroom/results/roster.ts';
import { commonMisses, toCsv } from '../../../src/site/classroom/results/summary.ts';
import { openAssignment } from '../../../src/reader/assignment.ts';
import { unpackExercise, workPathOf } from '../../../src/reader/exercise.ts';
import { readHandIn, writeHandIn } from '../../../src/reader/hand-in.ts';
import { lengthWarning, LinkError } from '../../../src/reader/packed-json.ts';
import { isPath } from '../../../src/reader/shapes.ts';
import { trialPathOf } from '../../../src/reader/solutions.ts';
import { readWorkFile } from '../../../src/reader/work-file.ts';
import { SEEDED } from './arbitraries.ts';
import { memoryStore } from './memory-storage.ts';

const stored = (name) => readFileSync(`tests/stored-formats/${name}.json`, 'utf8');
const links = JSON.parse(stored('exercise-v1'));
const handIn = stored('hand-in-v1');
const EXERCISE = 'exercise/13w2m5nfm170z/the-caf-s-total';
const CHALLENGE = 'construction/this-escapes/chat-room';
const catalog = [
  { path: 'construction/this-escapes', samples: [{ id: 'chat-room', kind: 'challenge' }] },
];
const list = await openAssignment(links.readingList, catalog);
const exercise = await unpackExercise(links.exercise.slice(1));
const packed = (value) => `x1=${deflateRawSync(JSON.stringify(value)).toString('base64url')}`;
const draft = (path, state, minute, source = '') => ({
  place: `${path}/pitfall`,
  state,
  savedAt: `2026-01-31T09:0${minute}:00.000Z`,
  base: '',
  files: { 'main.ts': source },
});

describe('version 1', () => {
  test('of an exercise opens, and its work is saved where it always was', () => {
    expect(exercise).toMatchObject({ title: 'The café’s `total`', readOnly: ['tax.ts'] });
    expect(workPathOf(exercise)).toBe(EXERCISE);
    expect(list).toMatchObject({
      title: 'Week 3',
      challenges: [CHALLENGE, EXERCISE],
      problems: [],
    });
  });

  test('of a hand-in opens for its list, and imports as work', async () => {
    const { cover, work } = await readHandIn(new Blob([handIn]));
    expect(cover).toMatchObject({ name: 'Zoë 李', listId: list.id });
    expect(work.drafts[0].files['main.ts']).toContain('10 * tax');
    expect(await readWorkFile(new Blob([handIn]))).toEqual(work);
  });
});

describe('an exercise’s link', () => {
  test.each([
    [links.exercise.slice(1, -9), 'incomplete or damaged'],
    ['x2=abc', 'newer version'],
    ['', 'holds no exercise'],
    [packed({ ...exercise, check: undefined }), 'lacks a title, a task or a check'],
    [packed({ ...exercise, title: ' ' }), 'no title'],
    [packed({ ...exercise, task: 'x'.repeat(4001) }), 'longer than 4,000'],
    [packed({ ...exercise, files: { 'a.ts': '' } }), 'no main.ts'],
    [packed({ ...exercise, check: 'x'.repeat(1_100_000) }), '1 MB'],
  ])('is refused with its cause (%#)', (link, cause) =>
    expect(unpackExercise(link)).rejects.toThrow(cause),
  );

  test('gives an exercise that can be saved, or a message, whatever a field holds', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...Object.keys(exercise)),
        fc.oneof(fc.jsonValue(), fc.string({ unit: 'grapheme' })),
        async (key, value) => {
          const result = await unpackExercise(packed({ ...exercise, [key]: value })).catch(
            (e) => e,
          );
          if (result instanceof Error) return void expect(result).toBeInstanceOf(LinkError);
          expect(
            [workPathOf(result), trialPathOf(memoryStore().store, result)].every((path) =>
              isPath(path, 3),
            ),
          ).toBe(true);
        },
      ),
      SEEDED,
    ));

  test('keeps its students’ work when only a hint changes', () => {
    expect(workPathOf({ ...exercise, hints: [] })).toBe(EXERCISE);
    expect(workPathOf({ ...exercise, check: '' })).not.toBe(EXERCISE);
  });

  test('that is cut off the end of a list costs only itself', async () => {
    const { challenges, problems } = await openAssignment(links.readingList.slice(0, -9), catalog);
    expect(challenges).toEqual([CHALLENGE]);
    expect(problems).toEqual([expect.stringMatching(/Exercise 1 is left out.*incomplete/)]);
  });

  test('is called too long past 2,000 characters', () => {
    expect(lengthWarning('x'.repeat(2000))).toBe('');
    expect(lengthWarning('x'.repeat(2001))).toContain('2,001 characters');
  });
});

test('a hand-in holds one answer to each of the list’s challenges, and nothing else', async () => {
  const drafts = [
    draft(CHALLENGE, 'earlier', 5, 'newer, but reset'),
    draft(CHALLENGE, 'current', 1, 'in use'),
    { ...draft(CHALLENGE, 'current', 6), place: `${CHALLENGE}/fix` },
    draft(EXERCISE, 'earlier', 1, 'oldest'),
    draft(EXERCISE, 'earlier', 2, 'all that is left'),
    draft('a/b/c', 'current', 1),
    { ...draft('', 'current', 1), place: 'playground' },
  ];
  const at = drafts[0].savedAt;
  const all = { drafts, solved: [{ path: 'a/b/c', at }], lastLesson: { path: 'a/b', at } };
  const { work } = await readHandIn(new Blob([writeHandIn('Ada', list, all)]));
  expect(work).toEqual({ drafts: [drafts[1], drafts[4]], solved: [] });
});

describe('the roster', () => {
  const edit = (change) => {
    const content = JSON.parse(handIn);
    change(content);
    return JSON.stringify(content);
  };
  const admit = (content, name = 'a.json', roster = new Roster(list)) =>
    roster.admit(new File([content], name));

  test.each([
    ['with a byte-order mark and CRLF', `\ufeff${handIn.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', Buffer.from(`\ufeff${handIn}`, 'utf16le')],
    ['minified, with its letters unescaped', edit(() => {})],
    [
      'with its time in another zone',
      edit((c) => (c.drafts[0].savedAt = '2026-12-24T09:40:00+01:00')),
    ],
  ])('takes a file saved %s, under any name, but only once', async (_how, content) => {
    const roster = new Roster(list);
    expect((await admit(content, 'Kopie von hw (2).json.txt', roster)).student.name).toBe('Zoë 李');
    expect((await admit(handIn, 'b', roster)).refusal).toContain('repeats Kopie von hw (2)');
  });

  test('keeps two students who share a name, and even their code', async () => {
    const roster = new Roster(list);
    await admit(handIn, 'a', roster);
    await admit(
      edit((c) => (c.drafts[0].savedAt = '2026-01-31T09:00:00.000Z')),
      'a',
      roster,
    );
    expect(roster.students).toHaveLength(2);
  });

  test('names a plain export after its file', async () => {
    const { student, drafts } = await admit(
      edit((c) => delete c.handIn),
      'Lin Mei.JSON',
    );
    expect([student.name, drafts.map(Boolean)]).toEqual(['Lin Mei', [false, true]]);
  });

  test('counts what a hand-in for a changed list answers, and says so', async () => {
    expect((await admit(edit((c) => (c.handIn.listId = 'other')))).remarks[0]).toContain(
      'another list',
    );
  });

  test.each([
    ['', 'empty'],
    [handIn.slice(0, -30), 'cut short'],
    ['name,score\nAda,1', 'not a file exported'],
    [stored('work-v1'), 'no work on this list'],
    [edit((c) => (Object.assign(c, { drafts: [] }).handIn.listId = '')), 'another list, “Week 3”'],
    [edit((c) => (c.handIn.version = 2)), 'newer version'],
    [edit((c) => (c.handIn.name = 7)), '"name"'],
  ])('refuses a file with its cause (%#)', async (content, cause) => {
    expect((await admit(content)).refusal).toContain(cause);
  });
});

describe('the summary', () => {
  const challenges = [{ title: '=Title, "quoted"' }];
  const student = (name, outcome = 'pass', missed = []) => ({
    name,
    file: { name: 'f.json' },
    grades: [{ outcome, missed }],
  });

  test('ranks expectations among the answers that were judged', () => {
    const students = [['fail', ['b']], ['fail', ['a', 'b']], ['pass'], ['absent'], ['endless']];
    expect(
      commonMisses(
        students.map((grade) => student('', ...grade)),
        challenges,
      ),
    ).toMatchObject([
      { expectation: 'b', missed: 2, judged: 3 },
      { expectation: 'a', missed: 1, judged: 3 },
    ]);
  });

  test('as CSV has a byte-order mark, gives any name back, and starts no formula', () =>
    fc.assert(
      fc.property(
        fc.constantFrom('', '=', '+', '-', '@', '\t', '＝', '"', '\n'),
        fc.string({ unit: 'grapheme' }),
        (start, rest) => {
          const csv = toCsv([student(start + rest)], challenges);
          expect(csv).toMatch(/^\ufeff"Student","'=Title, ""quoted""",.*\r\n/);
          const [name, outcome] = parse(csv, { bom: true })[1];
          expect([start + rest, `'${start}${rest}`]).toContain(name);
          expect([/^[=+\-@\t＝]/.test(name), outcome]).toEqual([false, 'Passed']);
        },
      ),
      SEEDED,
    ));
});
