import {
  appendFileSync,
  readFileSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { verifyLessons } from '../../../src/authoring/verify/verify-lessons.ts';

const page = `---
title: Totals
description: About totals.
order: 1
minutes: 5
objectives: [Adding]
---

::sample[total]

::predict[guess]
`;
const run = (outcome, text, detail) => ({
  output: [{ level: 'log', text }],
  expectations: [{ name: 'the total is 2', outcome, detail }],
});
const program = (total) => `export const total: number = ${total};\nconsole.log(total);\n`;
const sound = {
  'index.md': page,
  'total/sample.yaml': 'kind: demo\ntitle: A total\n',
  'total/pitfall/main.ts': program(1),
  'total/fix/main.ts': program(2),
  'total/check.ts': `import { check, expect } from 'lab/check';
import { total } from './main.ts';
check('the total is 2', () => expect(total).toBe(2));`,
  'total/recorded.json': JSON.stringify({
    version: 1,
    runs: { pitfall: run('fail', '1', 'expected 2, got 1'), fix: run('pass', '2') },
  }),
  'guess/main.ts': "console.log('b');",
  'guess/prediction.yaml':
    'choices:\n  - { output: a, why: No. }\n  - { output: b, why: Yes., correct: true }\n',
};

/** The prediction as a quiz question, whose program prints "b". Each choice is its fields, as YAML. */
const quiz = (fields, right, wrong) => ({
  'index.md': `${page.replace('::predict', '::quiz')}\nLetters are not alike.\n`,
  'guess/main.ts': "const letter = 'b';\nconsole.log(letter);",
  'guess/prediction.yaml': `${fields}
choices:
  - { ${right}, why: Yes., correct: true }
  - { ${wrong}, why: No., misconception: Alike.${/see:/.test(wrong) ? '' : ', see: are not alike'} }`,
});
const repair = (letter, prints = letter) =>
  `text: Use ${letter}, prints: ${prints}, change: { from: "'b'", to: "'${letter}'" }`;
const REPAIR = 'kind: repair\nprints: b\nwanted: a';
const LINE = 'kind: line\nprints: b\nwanted: a';

/** Each changes the sound lesson in one way; `null` removes a file. */
const mistakes = {
  'unknown-sample': [
    { 'index.md': page.replace('[total]', '[totl]') },
    /index\.md:9: no sample named "totl"\.\nThis lesson has: total\./,
  ],
  'finding-without-demo': [
    { 'index.md': page.replace('minutes', 'findings: { overlap: totl }\nminutes') },
    /index\.md:5: no demo named "totl"/,
  ],
  'unknown-finding': [
    { 'index.md': page.replace('minutes', 'findings: { overlapp: total }\nminutes') },
    /index\.md:5: .*overlapp/,
  ],
  'unknown-directive': [{ 'index.md': `${page}\n::demo[total]` }, /index\.md:13: .*::demo/],
  orphan: [
    { 'index.md': page.replace('::sample[total]', '') },
    /sample\.yaml:1: no page embeds.*\nAdd the line ::sample\[total\]/,
  ],
  'misspelt-field': [
    { 'index.md': page.replace('minutes', 'minuets') },
    /index\.md:5: there is no field "minuets"/,
  ],
  'wrong-field': [{ 'index.md': page.replace('order: 1', 'order: one') }, /index\.md:4: .*"order"/],
  'no-frontmatter': [{ 'index.md': '::sample[total]' }, /index\.md:1: .*no frontmatter/],
  'bad-yaml': [{ 'total/sample.yaml': 'kind: demo\ntitle: a: b\n' }, /sample\.yaml:2: /],
  'no-check': [{ 'total/check.ts': null }, /sample\.yaml:1: "total" has no check\.ts\.\nAdd it/],
  'no-recording': [{ 'total/recorded.json': null }, /recorded\.json:1: .*missing.*\n.*--record/],
  stale: [{ 'total/pitfall/main.ts': program(3) }, /recording of pitfall is stale[^]*--record/],
  'pitfall-passes': [{ 'total/pitfall/main.ts': program(2) }, /pitfall passes the check/],
  'fix-fails': [{ 'total/fix/main.ts': program(3) }, /fix\/main\.ts:1: fix fails the check/],
  'pitfall-crashes': [
    { 'total/pitfall/main.ts': `${program(1)}throw new Error();` },
    /pitfall must fail on an assertion/,
  ],
  'near-miss-passes': [{ 'total/near-miss/main.ts': program(2) }, /near-miss passes the check/],
  'cheat-passes': [{ 'total/cheat/main.ts': program(2) }, /cheat passes the check/],
  'type-error': [
    { 'total/fix/main.ts': `${program(2)}export const id = (value) => value;` },
    /fix\/main\.ts:3: Parameter 'value' implicitly/,
  ],
  'wrong-answer': [
    { 'guess/main.ts': "console.log('a');" },
    /prediction\.yaml:3: the choice marked correct is not what the program prints:\n {2}a/,
  ],
  'wrong-prints': [
    quiz('kind: why\nprints: a', 'text: One', 'text: Two'),
    /prediction\.yaml:2: this is not what the program prints:\n {2}b/,
  ],
  'failing-repair': [quiz(REPAIR, repair('c'), repair('d')), /yaml:5: .*marked correct.*\n {2}c/],
  'two-repairs': [
    quiz(REPAIR, repair('a'), repair('a').replace('Use', 'Try')),
    /yaml:6: this change is marked wrong, but it mends/,
  ],
  'misquoted-repair': [
    quiz(REPAIR, repair('a'), repair('c', 'd')),
    /changed program prints:\n {2}c/,
  ],
  'vague-change': [
    quiz(REPAIR, repair('a'), 'text: Two, prints: b, change: { from: letter, to: x }'),
    /yaml:6: "letter" is not in main\.ts exactly once/,
  ],
  'wrong-line': [
    quiz(LINE, `line: 2, change: { from: "'b'", to: "'a'" }`, 'line: 1'),
    /nothing shows that this line is the one at fault/,
  ],
  'not-harmless': [
    quiz(
      'kind: harmless\nprints: b\nwanted: a',
      'text: One, harmless: true',
      'text: Two, harmless: false',
    ),
    /does not print what is wanted/,
  ],
  'lost-paragraph': [
    quiz('', 'output: b', 'output: a, see: words that are gone'),
    /no paragraphs of the lesson have the words "words that are gone"/,
  ],
  'no-misconception': [
    { 'index.md': page.replace('::predict', '::quiz') },
    /yaml:2: a wrong choice of a quiz needs "misconception" and "see"/,
  ],
  'unrecorded-twin': [
    { 'total/twin.cs': '', 'total/sample.yaml': 'kind: demo\ntitle: A\ncsharp: Same.\n' },
    /twin\.cs:1: this twin has no recorded output/,
  ],
  'ignored-option': [
    { 'guess/tsconfig.json': '{ "compilerOptions": {\n"targets": "es2020" } }' },
    /tsconfig\.json:2: "targets" is not an option/,
  ],
  'library-type-error': [
    { 'total/fix/main.ts': `${program(2)}import { of } from 'rxjs';\nof(1).wrong;` },
    /fix\/main\.ts:4: Property 'wrong' does not exist on type 'Observable<number>'/,
  ],
  'utf-16': [
    { 'total/fix/main.ts': Buffer.from(`\ufeff${program(2)}`, 'utf16le') },
    /fix\/main\.ts:1: this file is saved in UTF-16/,
  ],
};
const withLibraries = {
  'total/pitfall/tsconfig.json':
    '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
  'total/pitfall/prices.json': '{ "tea": 2 }',
  'total/fix/main.ts': `import 'reflect-metadata';
import { EventEmitter } from 'node:events';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { firstValueFrom, fromEvent } from 'rxjs';
import { container, inject, injectable } from 'tsyringe';
import prices from './prices.json' with { type: 'json' };
@injectable()
class Till { constructor(@inject('price') readonly price: number) {} }
const { price } = container.register('price', { useValue: prices.tea }).resolve(Till);
const reply = await new Hono().use(cors()).get('/', (c) => c.json(price)).request('/');
const bus = new EventEmitter();
const timer: number = setTimeout(async () => bus.emit('paid', await reply.json()));
export const total = Number(await firstValueFrom(fromEvent(bus, 'paid')));
console.log(total);`,
};
const fromWindows = Object.fromEntries(
  Object.entries(sound).map(([name, text]) => [name, `\ufeff${text.replaceAll('\n', '\r\n')}`]),
);

const root = mkdtempSync(join(tmpdir(), 'lessons-'));
afterAll(() => rmSync(root, { recursive: true }));

function writeLesson(slug, changes) {
  for (const [name, text] of Object.entries({ ...sound, ...changes })) {
    if (text === null) continue;
    mkdirSync(dirname(join(root, 'c', slug, name)), { recursive: true });
    writeFileSync(join(root, 'c', slug, name), text);
  }
  return `c/${slug}`;
}

let problems;
const verified = [];
const problemsIn = (slug) => problems.filter((message) => message.includes(`/c/${slug}/`));

beforeAll(async () => {
  const paths = [
    writeLesson('sound', {}),
    writeLesson('windows', fromWindows),
    writeLesson('libraries', withLibraries),
    writeLesson('quiz', quiz(REPAIR, repair('a'), repair('c'))),
    ...Object.entries(mistakes).map(([slug, [changes]]) => writeLesson(slug, changes)),
  ];
  const onVerified = (path) => verified.push(path);
  problems = (await verifyLessons(paths, { root, record: false, onVerified })).map(
    (p) => p.message,
  );
});

test.each(['sound', 'windows', 'libraries', 'quiz'])('the %s lesson passes', (slug) => {
  expect(problemsIn(slug)).toEqual([]);
  expect(verified).toEqual(expect.arrayContaining([`c/${slug}/total`, `c/${slug}/guess`]));
});

test.each(Object.entries(mistakes))('%s is reported with its place', (slug, [, message]) => {
  expect(problemsIn(slug)).toEqual([expect.stringMatching(message)]);
});

test('a sample that prints only numbers is recorded as plain, and is stale once it prints an object', async () => {
  const lesson = [writeLesson('plain', {})];
  const isPlain = () =>
    readFileSync(join(root, 'c/plain/total/recorded.json'), 'utf8').includes('plain');
  expect(await verifyLessons(lesson, { root, record: true })).toEqual([]);
  expect(isPlain()).toBe(true);

  // Only the check hears this, so the recorded output is still true.
  appendFileSync(join(root, 'c/plain/total/check.ts'), 'console.log({ total });');
  const [{ message }] = await verifyLessons(lesson, { root, record: false });
  expect(message).toMatch(/stale: it says that only text and numbers are printed[^]*--record/);
  expect(await verifyLessons(lesson, { root, record: true })).toEqual([]);
  expect(isPlain()).toBe(false);
});

test('recording mends a stale recording', async () => {
  expect(await verifyLessons(['c/stale'], { root, record: true })).toEqual([]);
  expect(await verifyLessons(['c/stale'], { root, record: false })).toEqual([]);
});
