import { host } from '../../../runtime/host.ts';
import { inconclusive } from '../../check/lab/check.ts';
import { Unmet } from '../../check/lab/expect.ts';
import { openEventLoop } from './event-loop.ts';
import { intercept } from './intercept.ts';
import { ScheduleError, type Scenario } from './scenario.ts';
import { search, type Bounds, type Findings } from './search.ts';
import { describeFailure, headline, numbered, summarize, type Failure } from './summary.ts';
import { awaitedLines, packTree, type ScheduleTrace } from './trace.ts';

export interface ExploreOptions extends Partial<Bounds> {
  /** Tells apart the summaries and pictures of a program that explores more than once. */
  title?: string;
  /** Print nothing and draw nothing. */
  quiet?: boolean;
}

export interface Exploration {
  /** `pass` means that every order ran to its end. At a bound, with no failure: `inconclusive`. */
  verdict: 'pass' | 'fail' | 'inconclusive';
  /** How many orders were tried. An order ends at its first failure. */
  orders: number;
  failing: number;
  /** The failing order with the fewest steps. */
  failure?: Failure;
  /** All of the above in words, with each step of the failing order. */
  summary: string;
}

// A run's output, traces included, ends at 1 MB. Each picture may use a share of what is left.
let traceRoom = 700_000;
const SHARE_PER_PICTURE = 0.5;

let exploring = false;

/**
 * Runs the scenario's tasks in every order that their switch points allow. Prints the result, and
 * draws the picture in which the reader plays the scheduler.
 *
 * @example
 * await explore(() => {
 *   let votes = 0;
 *   const vote = async () => {
 *     const seen = votes;
 *     await pause('write');
 *     votes = seen + 1;
 *   };
 *   task('Ada', vote);
 *   task('Bob', vote);
 *   watch(() => ({ votes }));
 *   atEnd('both votes count', () => votes === 2);
 * });
 */
export async function explore(
  scenario: Scenario,
  options: ExploreOptions = {},
): Promise<Exploration> {
  const { result, headline, draw } = await exploreUnseen(scenario, options);
  if (!options.quiet) {
    // Without the failing order: finding that is the game.
    const lines = [options.title ? `${options.title}: ${headline}` : headline];
    console.log([...lines, ...(result.failure ? [result.failure.reason] : [])].join('\n'));
    draw();
  }
  return result;
}

/** Explores, and leaves printing and drawing to the caller. */
async function exploreUnseen(
  scenario: Scenario,
  { title, maxOrders = 2000, maxSteps = 100 }: ExploreOptions,
): Promise<{ result: Exploration; headline: string; draw: () => void }> {
  const bounds = { maxOrders, maxSteps };
  const found = await searchAlone(scenario, bounds);
  const { orders, failing, shortestFailure } = found;
  const verdict = failing > 0 ? 'fail' : found.boundsHit.length > 0 ? 'inconclusive' : 'pass';
  const failure = shortestFailure && describeFailure(found.root, shortestFailure);
  const opening = headline(found, bounds);
  const summary = summarize(opening, failure, found);
  function draw(): void {
    const trace: ScheduleTrace = {
      title,
      tasks: found.plan.tasks.map(({ name }) => name),
      rules: found.plan.rules.map(({ name }) => name),
      verdict,
      headline: opening,
      shortestFailure,
      awaits: awaitedLines(found.root),
      nodes: packTree(found, traceRoom * SHARE_PER_PICTURE),
    };
    traceRoom -= JSON.stringify(trace).length;
    host().trace('schedule', trace);
  }
  return { result: { verdict, orders, failing, failure, summary }, headline: opening, draw };
}

async function searchAlone(scenario: Scenario, bounds: Bounds): Promise<Findings> {
  if (typeof scenario !== 'function') {
    throw new ScheduleError('explore() takes a function that declares the tasks.');
  }
  for (const [name, value] of Object.entries(bounds)) {
    if (!Number.isInteger(value) || value < 1) {
      throw new ScheduleError(`${name} must be a whole number from 1 up, not ${value}.`);
    }
  }
  if (exploring) {
    throw new ScheduleError('explore() is already running. Await it before calling it again.');
  }
  exploring = true;
  const loop = openEventLoop();
  const stopIntercepting = intercept();
  try {
    return await search(scenario, bounds, loop);
  } finally {
    stopIntercepting();
    loop.close();
    exploring = false;
  }
}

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
