import type { formatWithOptions, inspect } from 'node-inspect-extracted';
import type { RunEvent } from '../events.ts';
import type { Program } from '../program.ts';
import type { Platform, UncaughtListener } from './platform.ts';

/**
 * What `execute` lends to the parts of the environment, which run before the program. They add to
 * the runtime by wrapping the last four members.
 */
export interface Realm {
  /** In a spare worker, this has only its environment until the parts have run. */
  program: Program;
  readonly platform: Platform;
  readonly isThread: boolean;
  /** These two print only plain values, until `environment/formatter/` replaces them. */
  inspect: typeof inspect;
  formatWithOptions: typeof formatWithOptions;
  /** Every event starts here. `make` turns values into text. */
  render(make: () => RunEvent): void;
  /** Calls `make`, and delivers its event. */
  compose(make: () => RunEvent): void;
  /** Every event ends here, in order. */
  deliver(event: RunEvent): void;
  uncaught: UncaughtListener;
}

export const REALM_KEY = Symbol.for('lifecycle-lab.realm');
