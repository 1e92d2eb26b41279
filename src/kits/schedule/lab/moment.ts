import type { SourceLine } from '../../../runtime/host.ts';

/** A step that the scheduler may choose: `task` runs from `at` to its next switch point. */
export interface Move {
  task: string;
  kind: 'start' | 'pause' | 'lock';
  label?: string;
  at?: SourceLine;
}

/** An unfinished task that cannot step. */
export interface Wait {
  task: string;
  kind: 'lock' | 'promise';
  /** Completes "waits for …". */
  on: string;
  at?: SourceLine;
}

/** Why an order is over. `bound` is neither a pass nor a failure. */
export type Ending = { kind: 'pass' | 'bound' } | { kind: 'bug' | 'deadlock'; reason: string };

/** How things stand between two steps. A task with no move and no wait has finished. */
export interface Moment {
  moves: Move[];
  waits: Wait[];
  /** The watched values, as the console would print them. */
  state: Record<string, string>;
  /** What the step that led here wrote to the console. */
  printed: string[];
  ending?: Ending;
}

export function failureOf({ ending }: Moment): string | undefined {
  return ending && 'reason' in ending ? ending.reason : undefined;
}
