import type { ExportAddress } from '../host.ts';
import type { RunEvent } from '../events.ts';
import type { Program } from '../program.ts';

/** The first message to a thread. Those after it are the data of a `ThreadLink`. */
export interface ThreadStart {
  program: Program;
  main: ExportAddress;
  data: unknown;
  /** Counts the thread's events that the main thread has passed on. */
  relayed: Int32Array;
}

/** Thread to main thread. */
export type ThreadReply = RunEvent | { type: 'data'; data: unknown } | { type: 'end' };
