import type { WorkerReply } from './messages.ts';

/** These go one by one, so that a program which hangs inside a built-in is shown up to that line. */
const UNBATCHED = 300;
const BATCH = 100;
const later = queueMicrotask.bind(globalThis);

/**
 * Sends a long trace's steps many to a message, since a message costs more than tracing a step.
 * Any other reply follows the steps that came before it.
 */
export function batchSteps(post: (replies: WorkerReply[]) => void): (reply: WorkerReply) => void {
  let batch: WorkerReply[] = [];
  let steps = 0;
  const flush = (): void => {
    if (batch.length > 0) post(batch);
    batch = [];
  };
  return (reply) => {
    const isStep =
      reply.type === 'trace' && reply.channel === 'step' && 'at' in (reply.data as object);
    if (!isStep || ++steps <= UNBATCHED) {
      flush();
      return post([reply]);
    }
    if (batch.length === BATCH) flush();
    if (batch.length === 0) later(flush);
    // Last, since a stack overflow above means that the step was not sent. No `push`: it can be replaced.
    batch[batch.length] = reply;
  };
}
