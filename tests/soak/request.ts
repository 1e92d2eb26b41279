import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UsageError } from '../../src/authoring/problem.ts';
import { readCatalog } from '../support/built-site.ts';

const BROWSERS = ['chromium', 'firefox'];

export const usage = `Usage: npm run soak [-- [chapter[/lesson[/sample]]] [--runs N] [--browser NAME] [--busy]]

Runs each shown variant of each sample on the built site, many times, and counts the verdicts.
Fails unless every run has the recorded verdict and, where it does not vary, the recorded output.

  --runs N        Runs of each variant. The default is 50.
  --browser NAME  chromium or firefox. The default is both.
  --busy          Keep every core busy meanwhile.
  --help          Show this text.`;

const misuse = (problem) => new UsageError(`${problem}\n\n${usage}`);

function parse(args) {
  const options = {
    runs: { type: 'string', default: '50' },
    browser: { type: 'string' },
    busy: { type: 'boolean', default: false },
  };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw misuse(`${error.message.split('. ')[0]}.`);
  }
}

export function readSoakRequest(args) {
  const { values, positionals } = parse(args);
  const { runs, browser, busy } = values;
  if (positionals.length > 1) {
    throw misuse(`Give one chapter, lesson or sample, not: ${positionals.join(' ')}.`);
  }
  if (!/^[1-9]\d*$/.test(runs)) throw misuse(`--runs takes a whole number from 1, not "${runs}".`);
  if (browser !== undefined && !BROWSERS.includes(browser)) {
    throw misuse(`--browser takes ${BROWSERS.join(' or ')}, not "${browser}".`);
  }
  const browsers = browser ? [browser] : BROWSERS;
  return { target: positionals[0], runs: Number(runs), browsers, busy };
}

/** The samples of the built site that lie under `target`, or all of them. */
export function selectSamples(target = '') {
  if (!existsSync('dist/catalog.json')) {
    throw new UsageError('There is no built site in dist/. Build it with: npm run build');
  }
  let samples = readCatalog().flatMap((lesson) =>
    lesson.samples.map(({ id }) => ({
      lesson,
      id,
      path: `${lesson.chapter}/${lesson.slug}/${id}`,
    })),
  );
  for (const [depth, name] of target.split('/').filter(Boolean).entries()) {
    const nameOf = ({ path }) => path.split('/')[depth];
    const known = [...new Set(samples.map(nameOf))].filter(Boolean);
    if (!known.includes(name)) {
      const choices = known.length > 0 ? `In place of "${name}" it has: ${known.join(', ')}.` : '';
      throw new UsageError(`The built site has no "${target}". ${choices}`.trim());
    }
    samples = samples.filter((sample) => nameOf(sample) === name);
  }
  return samples;
}
