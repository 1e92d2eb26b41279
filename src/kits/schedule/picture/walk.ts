import type { Moment, Move, Wait } from '../lab/moment.ts';
import type { ScheduleTrace, TracedNode } from '../lab/trace.ts';

export interface Step {
  move: Move;
  /** The watched values that this step changed. */
  changes: [name: string, value: string][];
  /** Other tasks that went on within this step, because it settled a promise that they awaited. */
  woken: string[];
  after: Moment;
}

/** Where a sequence of choices leads. */
export interface Position {
  node: TracedNode;
  steps: Step[];
  /** With all orders in a row, those still possible start here, and number `node.orders`. */
  firstOrder: number;
}

export function childOf(
  trace: ScheduleTrace,
  node: TracedNode,
  move: number,
): TracedNode | undefined {
  return trace.nodes[node.next[move] ?? -1];
}

export function walk(trace: ScheduleTrace, path: readonly number[]): Position {
  let [node] = trace.nodes;
  if (!node) throw new Error('The schedule trace is empty.');
  const steps: Step[] = [];
  let firstOrder = 0;
  for (const index of path) {
    const move = node.moment.moves[index];
    const next = childOf(trace, node, index);
    if (!move || !next) break;
    for (let earlier = 0; earlier < index; earlier++) {
      firstOrder += childOf(trace, node, earlier)?.orders ?? 0;
    }
    const before = node.moment.state;
    const changes = Object.entries(next.moment.state).filter(([key, now]) => before[key] !== now);
    const after = next.moment;
    const woken = node.moment.waits
      .filter((wait) => wait.kind === 'promise' && !after.waits.some((now) => isSame(wait, now)))
      .map(({ task }) => task);
    steps.push({ move, changes, woken, after });
    node = next;
  }
  return { node, steps, firstOrder };
}

function isSame(a: Wait, b: Wait): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Every lane, including one for work that the scenario itself left unfinished. */
export function lanesOf(trace: ScheduleTrace): string[] {
  const moving = trace.nodes.flatMap(({ moment }) => moment.moves.map(({ task }) => task));
  return [...new Set([...trace.tasks, ...moving])];
}

/** Whether the picture holds every order that the explorer tried. */
export function isWhole({ nodes }: ScheduleTrace): boolean {
  return nodes.every(({ moment, next }) => moment.ending || !next.includes(null));
}
