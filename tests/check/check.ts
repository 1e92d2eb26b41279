// `npm run check`: all that can say "did I break it?" with no browser and no build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { hashOf, Passes } from './passes.ts';

// The linters' caches notice a changed configuration, but not a changed rule or package.
const cache = `.cache/check/${hashOf(['tests/lint', 'package-lock.json'])}`;
const byContent = '--cache --cache-strategy content --cache-location';
const passes = new Passes('.cache/check/passes');

/** A new folder counts as an input until someone says that it is none. */
const allBut = (folder: string, names: string[]) =>
  readdirSync(folder).flatMap((name) => (names.includes(name) ? [] : `${folder}/${name}`));

/** The longest comes first, and the others take turns beside it. */
const STEPS = [
  {
    name: 'programs',
    command: 'vitest run --project programs --reporter dot',
    inputs: [
      ...allBut('src', ['sandbox', 'site', 'styles']),
      'src/sandbox/services',
      'src/styles/head-styles.ts',
      ...allBut('tests', ['browser', 'course', 'engines']),
      'docs/reference',
      'patches',
      'vitest.config.ts',
      'package-lock.json',
    ],
  },
  { name: 'tests', command: 'vitest run --project quick --reporter dot' },
  { name: 'eslint', command: `eslint . ${byContent} ${cache}/eslint` },
  { name: 'prettier', command: `prettier --check . ${byContent} ${cache}/prettier` },
  { name: 'knip', command: `knip --cache --cache-location ${cache}/knip` },
  { name: 'lessons', command: 'node tests/check/verify-changed.ts', tellsOutcome: true },
  {
    name: 'types',
    command: 'astro check --minimumSeverity error',
    inputs: [
      'src',
      'tests/analyzers',
      'tests/mutate',
      'tsconfig.json',
      'astro.config.mjs',
      'package-lock.json',
    ],
  },
];

async function run(command: string) {
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  const child = spawn(command, { shell: true, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => (output += chunk));
  }
  const [code] = await once(child, 'close');
  return { passed: code === 0, output: output.trim() };
}

const secondsSince = (start: number) => `${Math.round((performance.now() - start) / 1000)} s`;

const results = await pLimit(Math.max(2, availableParallelism())).map(STEPS, async (step) => {
  const say = (outcome: string, detail: string) =>
    console.log(`${outcome.padEnd(7)}${step.name.padEnd(10)}${detail}`);
  const note = step.inputs ? passes.due(step.inputs) : () => {};
  if (!note) return void say('ok', 'unchanged since it passed');

  const start = performance.now();
  const { passed, output } = await run(step.command);
  note(passed);
  say(
    passed ? 'ok' : 'FAILED',
    secondsSince(start) + (passed && step.tellsOutcome ? `. ${output}` : ''),
  );
  if (!passed) console.error(`\n${output}\n`);
  return passed ? undefined : step.name;
});

const failed = results.filter(Boolean);
console.log(
  failed.length > 0
    ? `\ncheck failed in ${secondsSince(0)}: ${failed.join(', ')}.`
    : `\ncheck passed in ${secondsSince(0)}. For the browser and every lesson, run: npm test`,
);
process.exitCode = failed.length > 0 ? 1 : 0;
