// The async context: what each `AsyncLocalStorage` holds for the code that is running now.

/** The store of each storage. Code that no storage has reached has no frame. */
export type Frame = Map<object, unknown> | undefined;

// Taken before `built-ins.ts` patches it.
export const queueJob = queueMicrotask.bind(globalThis);

let current: Frame;
let willLeave = false;

export function currentFrame(): Frame {
  return current;
}

/** Makes this the frame for the rest of the running job, and for a job that is directly behind it. */
export function enter(frame: Frame): void {
  current = frame;
  if (!frame || willLeave) return;
  willLeave = true;
  // Otherwise the browser's next task would find this frame, which would also stay alive.
  queueJob(leave);
}

function leave(): void {
  current = undefined;
  willLeave = false;
}

export function within<Result>(frame: Frame, work: () => Result): Result {
  const before = current;
  current = frame;
  try {
    return work();
  } finally {
    current = before;
  }
}

/**
 * Gives the current frame to the next job that the engine queues, by queuing one directly ahead of
 * it. With a `depth` of 2, the first job which that one queues gets it too. The program's own jobs
 * keep their order.
 */
export function passToNextJob(depth = 1): void {
  const frame = current;
  queueJob(() => {
    enter(frame);
    if (depth > 1) passToNextJob(depth - 1);
  });
}
