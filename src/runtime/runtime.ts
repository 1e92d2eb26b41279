import type { RunEvent } from './events.ts';
import type { Program } from './program.ts';

/** Runs a compiled program from a clean state. Aborting ends it, threads and timers included. */
export interface Runtime {
  run(program: Program, signal: AbortSignal): AsyncIterable<RunEvent>;
}
