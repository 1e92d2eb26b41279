import { expect, test, vi } from 'vitest';
import { journeysOf } from '../../../src/kits/mvc/picture/journeys.ts';
import { layOut, rowsIn } from '../../../src/kits/mvc/picture/layout.ts';
import { describeSkipped, describeStep } from '../../../src/kits/mvc/picture/wording.ts';
import { observeLab } from '../../mvc-differential/lab-framework.ts';
import { namedScenarios } from '../../mvc-differential/named-scenarios.ts';
import { installHost } from './fake-host.ts';

/** Loads lab/mvc afresh, since it stops tracing after the first requests of a run. */
async function freshRun() {
  vi.resetModules();
  return { traces: installHost(), mvc: await import('../../../src/kits/mvc/lab/index.ts') };
}

async function trace(scenario) {
  const { traces, mvc } = await freshRun();
  const observed = await observeLab(mvc, scenario);
  return { journeys: journeysOf(traces), observed };
}

test('the path visits the hooks that really ran, from the top row down', async () => {
  for (const scenario of namedScenarios.filter(({ traffic, endpoint }) => !traffic && !endpoint)) {
    const { journeys, observed } = await trace(scenario);
    const [{ parts, steps, reply }] = journeys;
    const drawn = steps.map(({ part }) => part?.name).filter((name) => /^f\d/.test(name));
    const ran = observed.journal.flatMap((line) => /^f\d(?=\.(?!new))/.exec(line) ?? []);
    expect(drawn, scenario.name).toEqual(ran);
    expect(reply.status).toBe(observed.answers[0].status);

    const visited = steps.slice(1, -1).map(({ row }) => row);
    const rows = rowsIn(layOut(parts)).map(({ row }) => row);
    expect(visited, scenario.name).toEqual(rows.filter((row) => visited.includes(row)));
  }
});

test('the text says who threw, who caught and what was skipped', async () => {
  const filters = [
    { stage: 'exception', after: ['result'] },
    { stage: 'action' },
    { stage: 'action', before: ['throw'] },
  ];
  const [journey] = (await trace({ filters })).journeys;
  expect(journey.steps.slice(5, 8).map((step) => describeStep(step, journey))).toEqual([
    'f2 (action filter, before): throws Error: f2.before',
    'f1 (action filter, after): leaves the exception unhandled',
    'f0 (exception filter): handles the exception with a 202 result',
  ]);
  expect(describeSkipped(journey)).toBe('Skipped: Controller.run; f2 (action filter, after).');
});

test('overlapping requests are told apart, and only the first 60 are traced', async () => {
  const { traces, mvc } = await freshRun();
  const app = mvc.createApp();
  app.mapGet('/{n}', (n) => n, mvc.int('n'));
  await Promise.all(Array.from({ length: 65 }, (_, n) => app.send(`/${n}`)));
  expect(journeysOf(traces).map(({ label, reply }) => [label, reply.body])).toEqual(
    Array.from({ length: 60 }, (_, n) => [`GET /${n}`, String(n)]),
  );
});
