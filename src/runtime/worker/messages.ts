import type { RuntimeEvent } from '../runtime.ts';

/** Page to frame. `start` carries two ports: one for a fresh worker, and one for a `FrameFailure`. */
export type FrameRequest =
  { type: 'load'; script: string } | { type: 'start' | 'end'; run: number };

/** Frame to page: what could not be done. For `policy`, the reason is the directive that forbids it. */
export interface FrameFailure {
  step: WorkerRole | 'load' | 'policy';
  reason: string;
}

/** Frame to worker, with a port. */
export type WorkerRole = 'program' | 'thread';

/** Worker to frame. `thread` carries a port for a new one. The key keeps a program's own messages apart. */
export type WorkerSignal = { lab: 'ready' | 'thread' } | { lab: 'failed'; reason: string };

/** Worker to page, in arrays, over the port on which the page has sent the `Program`. */
export type WorkerReply = RuntimeEvent | { type: 'end' };
