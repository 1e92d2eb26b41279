import { host, type SourceLine } from '../../../runtime/host.ts';

/**
 * Builds fresh state and declares the tasks and rules. It runs once for every order, and each time
 * `await import('./file.ts')` loads that file afresh, so its static fields start over too.
 */
export type Scenario = () => void | Promise<void>;

export interface Task<Result> {
  /** What the task returned. It is `undefined` until the task has finished. */
  readonly result: Result | undefined;
}

export interface Rule {
  name: string;
  when: 'always' | 'atEnd';
  holds: () => boolean;
}

/** What one call of a scenario declared. */
export interface Plan {
  tasks: { name: string; at?: SourceLine; run: () => Promise<void> }[];
  rules: Rule[];
  watchers: (() => object)[];
}

/** The explorer cannot judge this scenario. The message says why, and what to change. */
export class ScheduleError extends Error {
  override name = 'ScheduleError';
}

/** The lane of any work that the scenario itself starts and leaves unfinished. */
export const SETUP_LANE = 'setup';

let openPlan: Plan | undefined;

export async function planOf(scenario: Scenario): Promise<Plan> {
  const plan: Plan = { tasks: [], rules: [], watchers: [] };
  openPlan = plan;
  try {
    await scenario();
  } finally {
    openPlan = undefined;
  }
  if (plan.tasks.length === 0) {
    throw new ScheduleError("The scenario has no tasks. Add one: task('Ada', async () => { … }).");
  }
  return plan;
}

function planFor(caller: string): Plan {
  if (openPlan) return openPlan;
  throw new ScheduleError(
    `${caller}() belongs in the function given to explore(), outside any task.`,
  );
}

/** Declares a task. It starts when the scheduler first picks it; if it throws, the order fails. */
export function task<Result>(name: string, body: () => Result): Task<Awaited<Result>> {
  const { tasks } = planFor('task');
  if (typeof name !== 'string' || typeof body !== 'function') {
    throw new ScheduleError("task() takes a name and a function: task('Ada', () => load()).");
  }
  if (name === SETUP_LANE || tasks.some((other) => other.name === name)) {
    throw new ScheduleError(`The task name "${name}" is taken. Choose another.`);
  }
  const handle: { result: Awaited<Result> | undefined } = { result: undefined };
  const run = async (): Promise<void> => {
    handle.result = await body();
  };
  tasks.push({ name, at: host().callerLine(), run });
  return handle;
}

/** Names the shared state to show after each step: `watch(() => ({ opened }))`. */
export function watch(read: () => object): void {
  planFor('watch').watchers.push(read);
}

/** A rule that must hold after every step: `always('one at most', () => opened <= 1)`. */
export function always(name: string, holds: () => boolean): void {
  addRule({ name, when: 'always', holds });
}

/** A rule that must hold once every task has finished. */
export function atEnd(name: string, holds: () => boolean): void {
  addRule({ name, when: 'atEnd', holds });
}

function addRule(rule: Rule): void {
  const { rules } = planFor(rule.when);
  if (typeof rule.name !== 'string' || typeof rule.holds !== 'function') {
    throw new ScheduleError(
      `${rule.when}() takes a name and a function: ${rule.when}('one vote', () => votes === 1).`,
    );
  }
  rules.push(rule);
}
