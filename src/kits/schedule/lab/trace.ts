import type { SourceLine } from '../../../runtime/host.ts';
import { failureOf, type Moment } from './moment.ts';
import type { Branch, Findings, Path } from './search.ts';

export interface TracedNode {
  moment: Moment;
  /** For each move, an index into `nodes`, or null if it was not tried or did not fit. */
  next: (number | null)[];
  /** How many of the orders tried go through here, and how many of those fail. */
  orders: number;
  failing: number;
}

/** What one exploration sends on the `schedule` channel. */
export interface ScheduleTrace {
  title?: string;
  tasks: string[];
  rules: string[];
  verdict: 'pass' | 'fail' | 'inconclusive';
  headline: string;
  shortestFailure?: Path;
  /** Every line at which a task awaited anything: the code worth showing. */
  awaits: SourceLine[];
  /** The first is the start. Orders that reach the same future share its nodes. */
  nodes: TracedNode[];
}

interface Merged extends Omit<TracedNode, 'next'> {
  id: number;
  next: (Merged | undefined)[];
  size: number;
}

/** The tree as a list of about `budget` characters of JSON. The shortest failure always fits. */
export function packTree(found: Findings, budget: number): TracedNode[] {
  const root = merge(found.root, new Map());
  const kept = new Set([root]);
  let last: Merged | undefined = root;
  for (const move of found.shortestFailure ?? []) {
    last = last?.next[move];
    if (last) kept.add(last);
  }
  let room = budget - [...kept].reduce((total, node) => total + node.size, 0);
  // A Set visits what is added during the loop, which makes this breadth first.
  for (const node of kept) {
    for (const next of node.next) {
      if (!next || kept.has(next) || next.size > room) continue;
      room -= next.size;
      kept.add(next);
    }
  }
  const indexes = new Map([...kept].map((node, index) => [node, index]));
  return [...kept].map(({ moment, next, orders, failing }) => ({
    moment,
    next: next.map((node) => (node && indexes.get(node)) ?? null),
    orders,
    failing,
  }));
}

export function awaitedLines(root: Branch): SourceLine[] {
  const lines = new Map<string, SourceLine>();
  const branches = [root];
  for (const branch of branches) {
    for (const at of branch.lines) if (at) lines.set(`${at.file}:${at.line}`, at);
    branches.push(...branch.next.filter((next) => next !== undefined));
  }
  return [...lines.values()];
}

const JSON_AROUND_A_MOMENT = 60;

/** Gives identical subtrees one node. Most orders differ only in how they got somewhere. */
function merge(branch: Branch, seen: Map<string, Merged>): Merged {
  const { moment } = branch;
  const next = moment.moves.map((_, move) => {
    const child = branch.next[move];
    return child && merge(child, seen);
  });
  const key = JSON.stringify([moment, next.map((node) => node?.id)]);
  const sum = (field: 'orders' | 'failing'): number =>
    next.reduce((total, node) => total + (node?.[field] ?? 0), 0);
  const merged = seen.get(key) ?? {
    id: seen.size,
    moment,
    next,
    orders: moment.ending ? 1 : sum('orders'),
    failing: failureOf(moment) ? 1 : sum('failing'),
    size: key.length + JSON_AROUND_A_MOMENT,
  };
  seen.set(key, merged);
  return merged;
}
