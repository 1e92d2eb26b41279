import { counted } from '../../picture.ts';
import type { Move } from '../lab/moment.ts';
import type { ScheduleTrace } from '../lab/trace.ts';
import type { Position, Step } from './walk.ts';

export function actionOf({ kind, label }: Move): string {
  return kind === 'start' ? 'start' : (label ?? 'go on');
}

export function effectsOf({ changes, after }: Step): string[] {
  return [
    ...changes.map(([name, value]) => `${name} = ${value}`),
    ...after.printed.map((text) => `prints "${text}"`),
  ];
}

/** Where a task stands after a step in which it ran. */
export function aftermathOf(task: string, { after }: Step): string {
  const wait = after.waits.find((candidate) => candidate.task === task);
  if (wait) return `waits for ${wait.on}`;
  const next = after.moves.findLast((candidate) => candidate.task === task);
  if (!next) return 'finished';
  if (next.at?.file === 'check.ts') return "stops in the check's own code";
  return next.at ? `stops at line ${next.at.line}` : 'stops';
}

export function sentenceOf(step: Step): string {
  const { task, at } = step.move;
  const action = `${task}: ${actionOf(step.move)}${at ? ` (from ${at.file}, line ${at.line})` : ''}`;
  const woken = step.woken.map((other) => ` ${other} wakes; ${aftermathOf(other, step)}.`);
  return `${[action, ...effectsOf(step), aftermathOf(task, step)].join('; ')}.${woken.join('')}`;
}

export interface Outcome {
  /** The code's, so that finding the bug is `fail`. There is none while the game is on. */
  tone?: 'pass' | 'fail' | 'inconclusive';
  heading: string;
  detail: string;
}

export function outcomeOf(trace: ScheduleTrace, position: Position, shown: boolean): Outcome {
  const { node, steps } = position;
  const { ending } = node.moment;
  if (!ending) {
    const last = steps.at(-1);
    return last
      ? { heading: `Step ${steps.length}.`, detail: sentenceOf(last) }
      : { heading: 'Your move.', detail: 'Choose the task that steps first.' };
  }
  if ('reason' in ending) {
    const fewest = trace.shortestFailure?.length ?? steps.length;
    const length = counted(steps.length, 'step');
    const par = steps.length > fewest ? ` It can be done in ${fewest}.` : '';
    const heading = shown ? `✗ The bug, in ${length}.` : `★ You win: the bug, in ${length}.`;
    return { tone: 'fail', heading, detail: `${ending.reason.replace(/\.$/, '')}.${par}` };
  }
  if (ending.kind === 'bound') {
    const detail = 'The explorer followed this order no further, so it proves nothing.';
    return { tone: 'inconclusive', heading: '? Out of steps.', detail };
  }
  if (trace.verdict === 'pass') return verdictOf(trace);
  const detail =
    trace.verdict === 'fail' ? 'A test that ran it would pass. Try another.' : trace.headline;
  return { tone: 'inconclusive', heading: 'No bug in this order.', detail };
}

/** What to tell a reader who looks for a failing order where the explorer found none. */
export function verdictOf({ verdict, headline }: ScheduleTrace): Outcome {
  return verdict === 'pass'
    ? { tone: 'pass', heading: '✓ You cannot win.', detail: headline }
    : { tone: 'inconclusive', heading: '? No failing order is known.', detail: headline };
}
