import { inconclusive } from '../check/check.ts';
import { Unmet } from '../check/expect.ts';
import { explore, type Exploration } from './explore.ts';
import { ScheduleError, type Scenario } from './scenario.ts';
import type { Bounds } from './search.ts';

/**
 * For a check: fails it with the shortest failing order, and leaves it inconclusive if the search
 * hits a bound or refuses the scenario.
 *
 * @example
 * check('one connection opens', () => expectEveryOrder(async () => { … }));
 */
export async function expectEveryOrder(
  scenario: Scenario,
  bounds: Partial<Bounds> = {},
): Promise<Exploration> {
  const result = await explore(scenario, { ...bounds, quiet: true }).catch((error: unknown) => {
    if (error instanceof ScheduleError) inconclusive(error.message);
    throw error;
  });
  const { verdict, failure, summary } = result;
  if (failure) throw new Unmet(`fails in the order ${failure.order.join(', ')}. ${failure.reason}`);
  if (verdict === 'inconclusive') inconclusive(summary);
  return result;
}
