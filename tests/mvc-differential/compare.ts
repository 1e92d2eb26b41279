// Runs every scenario on ASP.NET Core and on lab/mvc, and fails if any differs.
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { diffArrays } from 'diff';
import * as mvc from '../../src/kits/mvc/lab/index.ts';
import { installHost } from '../unit/mvc/fake-host.ts';
import { observeLab } from './lab-framework.ts';
import { namedScenarios, outline, timingQuirk } from './named-scenarios.ts';
import { SEED, randomScenarios } from './random-scenarios.ts';
import { observeRealFramework } from './real-framework.ts';
import { RANDOM_RECORDED, readRecording, toRecording, writeRecording } from './recording.ts';
import type { Observation, Scenario } from './scenario.ts';

const PROBLEMS_SHOWN = 8;

function describeDifference(scenario: Scenario, real: Observation, lab: Observation) {
  const lines = ({ journal, answers }) => [...journal, ...answers.map((it) => JSON.stringify(it))];
  const changes = diffArrays(lines(real), lines(lab)).flatMap(({ added, removed, value }) =>
    value.map((line) => `${added ? 'lab ' : removed ? 'real' : '    '} | ${line}`),
  );
  return [`${scenario.name} differs: ${JSON.stringify(scenario)}`, ...changes].join('\n');
}

async function compare(record: boolean, randomCount: number) {
  installHost();
  const scenarios = [...namedScenarios, ...(await randomScenarios(randomCount))];
  const { version, observations } = await observeRealFramework([...scenarios, timingQuirk]);
  const quirk = observations.pop();
  const problems = [];

  for (const [index, { name, predicts }] of [...namedScenarios, timingQuirk].entries()) {
    const seen = outline(index < namedScenarios.length ? observations[index] : quirk);
    if (seen !== predicts) problems.push(`${name}\npredicted: ${predicts}\nreal:      ${seen}`);
  }
  let differing = 0;
  for (const [index, scenario] of scenarios.entries()) {
    const lab = await observeLab(mvc, scenario);
    if (isDeepStrictEqual(lab, observations[index])) continue;
    differing++;
    problems.push(describeDifference(scenario, observations[index], lab));
  }

  const recording = toRecording(version, observations);
  if (record) writeRecording(recording);
  // Another patch release that behaves the same does not make the recording stale.
  else if (!isDeepStrictEqual({ ...readRecording(), version }, recording)) {
    problems.push('The recording is stale. Run: npm run verify:mvc -- --record');
  }

  for (const problem of problems.slice(0, PROBLEMS_SHOWN)) console.error(`${problem}\n`);
  const lines = observations.flatMap(({ journal }) => journal).length;
  const distinct = new Set(observations.map(outline)).size;
  console.log(
    `lab/mvc against ASP.NET Core ${version}: ${differing} of ${scenarios.length} scenarios differ ` +
      `(${namedScenarios.length} named, ${randomCount} random from seed ${SEED}; ` +
      `${distinct} distinct paths, ${lines} journal lines).`,
  );
  return problems.length === 0;
}

try {
  const { values } = parseArgs({
    options: {
      record: { type: 'boolean', default: false },
      random: { type: 'string', default: '3000' },
    },
  });
  const randomCount = Number(values.random);
  if (!Number.isInteger(randomCount) || randomCount < RANDOM_RECORDED) {
    throw new Error(`--random takes a whole number, at least ${RANDOM_RECORDED}.`);
  }
  if (!(await compare(values.record, randomCount))) process.exitCode = 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
