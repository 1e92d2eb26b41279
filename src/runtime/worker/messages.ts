import type { RunEvent } from '../events.ts';
import type { Program } from '../program.ts';

/** Page to frame. `start` carries a port, which the frame hands to a fresh worker. */
export type FrameRequest =
  { type: 'load'; script: string } | { type: 'start' | 'end'; run: number };

/** Frame to worker, with a port. A worker sends the frame `thread` and a port to get one. */
export type WorkerRole = 'program' | 'thread';

/** Page to worker, over the port. */
export type WorkerRequest = Program;

/** Worker to page, over the port. */
export type WorkerReply = RunEvent | { type: 'end' };
