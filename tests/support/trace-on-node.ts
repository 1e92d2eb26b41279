import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadLesson } from '../../src/authoring/content/lesson.ts';
import { loadOutline } from '../../src/authoring/content/outline.ts';
import { isShown } from '../../src/authoring/content/sample.ts';
import { labPackageNames, withLabPackages } from '../../src/authoring/programs/lab-packages.ts';
import { libraryEntries } from '../../src/authoring/programs/libraries.ts';
import { compileJavaScript } from '../../src/compiler/compile-module.ts';
import { compileTraced } from '../../src/tracing/compile-traced.ts';
import { probeLibraries } from '../../src/tracing/probes/library-probes.ts';
import { compileWithKits } from '../../src/kits/compile.ts';
import { describeProblem } from '../../src/compiler/files.ts';
import { NodeRuntime } from '../../src/authoring/programs/node-runtime.ts';
import { runAndCheck } from '../../src/runtime/run-and-check.ts';

/**
 * A program's modules, without its check: traced for `purpose`, or else plain. `spy` is JavaScript
 * to run in its realm first, with the host as `host`.
 */
export function modulesToTrace(program, purpose, spy) {
  const files = typeof program === 'string' ? { 'main.ts': program } : { ...program };
  delete files['check.ts'];
  const parts = [files, labPackageNames(), libraryEntries()];
  const { modules, problems } = purpose
    ? compileTraced(purpose, ...parts)
    : compileWithKits(...parts);
  if (problems.length > 0) throw new Error(problems.map(describeProblem).join('\n'));
  const plain = withLabPackages(modules);
  const all = purpose === 'holders' ? probeLibraries(plain) : plain;
  if (spy) {
    const code = `const host = globalThis[Symbol.for('lifecycle-lab.host')];${spy}`;
    const source = { code, typeExports: [], sourceLine: () => undefined };
    all['main.ts'].environment.parts.push('test:spy');
    all['test:spy'] = compileJavaScript(source, { resolve: (id) => id });
  }
  return all;
}

/** Runs those modules, and gives the events. */
export async function traceOnNode(program, purpose, spy) {
  const all = modulesToTrace(program, purpose, spy);
  const main = program['main.ts'] ?? program;
  const full = new AbortController();
  // A program that says it is endless is stopped at the cut, as the page stops any.
  const isEndless = /for \(.*; ?;/.test(main);
  const onEvent = ({ data }) => ((data?.cut && isEndless) || data?.stopped) && full.abort();
  using runtime = new NodeRuntime();
  return (await runAndCheck(runtime, all, { signal: full.signal, onEvent, timeLimitMs: 100_000 }))
    .events;
}

/** Each version that a reader can open, of each sample without threads. */
export function shownPrograms(course = 'content') {
  return loadOutline(resolve(course))
    .flatMap(({ lessons }) => lessons.map(loadLesson))
    .flatMap(({ samples }) => samples)
    .flatMap((sample) =>
      sample.variants
        .filter(isShown)
        .map(({ name, files }) => ({ name: `${sample.path}/${name}`, files, sample })),
    )
    .filter(({ files }) => !Object.values(files).join().includes('lab/threads'));
}

/** The programs in a folder of `tests/tracing/programs/`, each with the text of `answerFile`. */
export function tracingCases(folder, answerFile) {
  return readdirSync(`tests/tracing/programs/${folder}`).map((name) => {
    const read = (file) => readFileSync(`tests/tracing/programs/${folder}/${name}${file}`, 'utf8');
    if (!answerFile) return { name, files: { 'main.ts': read('') } };
    const files = readdirSync(`tests/tracing/programs/${folder}/${name}`)
      .filter((file) => /\.(ts|json)$/.test(file))
      .map((file) => [file, read(`/${file}`)]);
    return { name, files: Object.fromEntries(files), answer: read(`/${answerFile}`) };
  });
}
