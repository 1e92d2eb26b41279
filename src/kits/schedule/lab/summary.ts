import { failureOf, type Moment, type Move } from './moment.ts';
import type { Bounds, Branch, Findings, Path } from './search.ts';

/** One sentence: how many orders fail, that all pass, or which bound stopped the search. */
export function headline(found: Findings, bounds: Bounds): string {
  const { orders, failing, boundsHit } = found;
  const limits = boundsHit
    .map((bound) => counted(bounds[bound], bound === 'maxOrders' ? 'order' : 'step'))
    .join(' and ');
  if (limits) {
    const tally = `${failing || 'none'} of the ${counted(orders, 'order')} tried failed`;
    return `${failing ? 'Failed' : 'Not proved'}: ${tally}, and the search hit its bound of ${limits}.`;
  }
  if (orders === 1) return `The only order ${failing ? 'fails' : 'passes'}.`;
  if (failing === 0) return `All ${orders} orders pass.`;
  return `${failing} of ${orders} orders ${failing === 1 ? 'fails' : 'fail'}.`;
}

export interface Failure {
  /** The broken rule, the error that a task threw, or who waits for what in a deadlock. */
  reason: string;
  /** The task that ran at each step. */
  order: string[];
  /** Each step in words, with the state that it changed. */
  steps: string[];
}

export function describeFailure(root: Branch, path: Path): Failure {
  const order: string[] = [];
  const steps: string[] = [];
  let branch = root;
  for (const index of path) {
    const move = branch.moment.moves[index];
    const next = branch.next[index];
    if (!move || !next) break;
    order.push(move.task);
    steps.push(describeStep(move, branch.moment, next.moment));
    branch = next;
  }
  return { reason: failureOf(branch.moment) ?? '', order, steps };
}

export function summarize(opening: string, failure: Failure | undefined, found: Findings): string {
  if (!failure) return opening;
  const shortest = found.boundsHit.includes('maxOrders') ? 'shortest found' : 'shortest';
  return [
    found.orders > 1 ? `${opening} The ${shortest}:` : opening,
    ...numbered(failure.steps),
    failure.reason,
  ].join('\n');
}

export function numbered(steps: string[]): string[] {
  return steps.map((step, index) => `  ${index + 1}. ${step}`);
}

function describeStep({ task, kind, label, at }: Move, before: Moment, after: Moment): string {
  const unlabelled = at ? `go on from ${at.file}:${at.line}` : 'go on';
  const effects = [
    ...Object.entries(after.state)
      .filter(([name, value]) => before.state[name] !== value)
      .map(([name, value]) => `${name} = ${value}`),
    ...after.printed.map((text) => `prints "${text}"`),
  ];
  const action = `${task}: ${kind === 'start' ? 'start' : (label ?? unlabelled)}`;
  return effects.length > 0 ? `${action} → ${effects.join(', ')}` : action;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
