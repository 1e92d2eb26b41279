import { host } from '../../../runtime/host.ts';
import type { EventLoop } from './event-loop.ts';
import { Execution, type LineCache } from './execution.ts';
import { directInterceptsTo } from './intercept.ts';
import { failureOf, type Moment } from './moment.ts';
import { ScheduleError, type Plan, type Scenario } from './scenario.ts';

export interface Bounds {
  /** How many orders to try at most. The default is 2,000. */
  maxOrders: number;
  /** How many steps one order may take. The default is 100. */
  maxSteps: number;
}

/** A moment, and where each of its moves leads. A move that was never tried leads nowhere. */
export interface Branch {
  moment: Moment;
  next: (Branch | undefined)[];
  lines: LineCache;
}

/** The index of the move made at each step. */
export type Path = number[];

export interface Findings {
  root: Branch;
  plan: Plan;
  orders: number;
  failing: number;
  shortestFailure?: Path;
  boundsHit: (keyof Bounds)[];
}

/** How long a deadlock gets to prove itself a wait for the outside world. */
const DEADLOCK_GRACE_MS = 50;

/** Runs the scenario once per order. A suspended function cannot be copied, so each starts over. */
export async function search(
  scenario: Scenario,
  bounds: Bounds,
  loop: EventLoop,
): Promise<Findings> {
  const first = await begin();
  const root: Branch = { moment: first.moment(), next: [], lines: [] };
  const found: Findings = { root, plan: first.plan, orders: 0, failing: 0, boundsHit: [] };
  // By length, shortest first: a search that is cut short has then varied the early steps.
  const untried: Path[][] = [];
  let deadlockConfirmed = false;

  const firstPath = await finish(first, root, []);
  // Even a scenario with one order is run twice, to catch state that outlives it.
  await replay(await begin(), firstPath);
  for (let path = takeUntried(); path; path = takeUntried()) {
    if (found.orders === bounds.maxOrders) {
      found.boundsHit.push('maxOrders');
      break;
    }
    const execution = await begin();
    await finish(execution, await replay(execution, path), path);
  }
  return found;

  function takeUntried(): Path | undefined {
    return untried.find((paths) => paths?.length)?.shift();
  }

  async function begin(): Promise<Execution> {
    host().forgetModules();
    const execution = new Execution(loop);
    directInterceptsTo(execution);
    await execution.setUp(scenario);
    return execution;
  }

  /** Follows `path`, insisting that every step seen before turns out the same. */
  async function replay(execution: Execution, path: Path): Promise<Branch> {
    let branch = root;
    expectSame(root.moment, execution.moment(), 0);
    for (const [done, move] of path.entries()) {
      const known = branch.next[move];
      if (known) {
        await execution.step(move, known.lines);
        expectSame(known.moment, execution.moment(), done + 1);
      }
      branch = known ?? (await extend(execution, branch, move));
    }
    return branch;
  }

  /** Runs on to an ending, noting each move passed over. */
  async function finish(execution: Execution, from: Branch, start: Path): Promise<Path> {
    const path = [...start];
    let branch = from;
    while (!branch.moment.ending && path.length < bounds.maxSteps) {
      const move = execution.fairestMove();
      for (const other of branch.moment.moves.keys()) {
        if (other !== move) (untried[path.length] ??= []).push([...path, other]);
      }
      branch = await extend(execution, branch, move);
      path.push(move);
    }
    if (branch.moment.ending?.kind === 'deadlock' && !deadlockConfirmed) {
      await loop.sleep(DEADLOCK_GRACE_MS);
      expectStillStuck(branch.moment, execution.moment());
      deadlockConfirmed = true;
    }
    count(branch.moment, path);
    return path;
  }

  function count(last: Moment, path: Path): void {
    found.orders++;
    if (!last.ending) {
      last.ending = { kind: 'bound' };
      if (!found.boundsHit.includes('maxSteps')) found.boundsHit.push('maxSteps');
    } else if (failureOf(last)) {
      found.failing++;
      if (path.length < (found.shortestFailure?.length ?? Infinity)) found.shortestFailure = path;
    }
  }
}

async function extend(execution: Execution, from: Branch, move: number): Promise<Branch> {
  const lines: LineCache = [];
  await execution.step(move, lines);
  return (from.next[move] = { moment: execution.moment(), next: [], lines });
}

/** Everything that must repeat. Printed text is left out: a time stamp in a log does no harm. */
function facts(moment: Moment): string[] {
  const moves = moment.moves.map(({ task, label, kind }) => `${task} (${label ?? kind})`);
  return [
    ...Object.entries(moment.state).map(([name, value]) => `${name} = ${value}`),
    `ready to step: ${moves.join(', ') || 'nobody'}`,
    `waiting: ${moment.waits.map(({ task }) => task).join(', ') || 'nobody'}`,
    failureOf(moment) ?? 'no failure',
  ];
}

function difference(before: Moment, now: Moment): string | undefined {
  const [expected, actual] = [facts(before), facts(now)];
  const index = expected.findIndex((fact, at) => fact !== actual[at]);
  return index < 0 ? undefined : `first "${expected[index]}", then "${actual[index]}"`;
}

function expectSame(before: Moment, now: Moment, steps: number): void {
  const change = difference(before, now);
  if (!change) return;
  throw new ScheduleError(
    `The scenario is not repeatable. ${steps ? `After step ${steps}` : 'Before any step'}, ` +
      `the same order gave ${change}. Create all shared state inside the scenario (or load its ` +
      'file there with await import()), and keep Math.random() and the clock out of it.',
  );
}

function expectStillStuck(before: Moment, now: Moment): void {
  if (!difference(before, now)) return;
  throw new ScheduleError(
    'A task waited for something outside the scenario, such as a timer or a message, which the ' +
      'explorer cannot put in order. Use await pause() in its place.',
  );
}
