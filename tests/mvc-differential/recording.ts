import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { namedScenarios } from './named-scenarios.ts';
import { randomScenarios } from './random-scenarios.ts';
import type { Observation } from './scenario.ts';

const file = join(import.meta.dirname, '../unit/mvc/aspnet-recorded.json');
export const RANDOM_RECORDED = 500;

/** The scenarios that `npm test` replays. The live comparison begins with the same ones. */
export const recordedScenarios = [...namedScenarios, ...(await randomScenarios(RANDOM_RECORDED))];

export function digest(value: unknown) {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

/** Named scenarios are kept whole, to be read. Of the random ones, a digest is enough. */
export function toRecording(version: string, observations: Observation[]) {
  return {
    version,
    scenarios: digest(recordedScenarios),
    named: Object.fromEntries(namedScenarios.map(({ name }, index) => [name, observations[index]])),
    random: observations.slice(namedScenarios.length, recordedScenarios.length).map(digest),
  };
}

export function readRecording(): ReturnType<typeof toRecording> {
  return JSON.parse(readFileSync(file, 'utf8'));
}

export function writeRecording(recording: ReturnType<typeof toRecording>) {
  writeFileSync(file, `${JSON.stringify(recording, null, 1)}\n`);
}
