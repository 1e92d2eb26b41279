import { inconclusive } from '../../check/lab/check.ts';
import { Unmet } from '../../check/lab/expect.ts';
import { exploreUnseen, type Exploration } from './explore.ts';
import { ScheduleError, type Scenario } from './scenario.ts';
import type { Bounds } from './search.ts';
import { numbered } from './summary.ts';

/**
 * For a check: fails it with the steps of the shortest failing order, which the picture can replay.
 * Leaves it inconclusive if the search hits a bound or refuses the scenario.
 *
 * @example
 * check('one connection opens', () => expectEveryOrder(async () => { … }));
 */
export async function expectEveryOrder(
  scenario: Scenario,
  bounds: Partial<Bounds> = {},
): Promise<Exploration> {
  const { result, headline, draw } = await exploreUnseen(scenario, bounds).catch(
    (error: unknown) => {
      if (error instanceof ScheduleError) inconclusive(error.message);
      throw error;
    },
  );
  const { verdict, failure, summary } = result;
  if (failure) {
    draw();
    throw new Unmet([`${headline} ${failure.reason}`, ...numbered(failure.steps)].join('\n'));
  }
  if (verdict === 'inconclusive') inconclusive(summary);
  return result;
}
