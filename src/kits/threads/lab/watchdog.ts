import { host } from '../../../runtime/host.ts';
import { allBlocked } from './roster.ts';

const LOOK_EVERY_MS = 10;

/** The threads that have neither ended nor been given up, each with its deadlock listener. */
const living = new Map<number, () => void>();
let timer: ReturnType<typeof setInterval> | undefined;
let cancelIdleWait: (() => void) | undefined;

/**
 * Keeps the run alive until the returned function is called, or until every thread is blocked and
 * the main thread has nothing left to do that could free them.
 */
export function watchThread(id: number, onDeadlock: () => void): () => void {
  living.set(id, onDeadlock);
  keepAlive();
  return () => {
    living.delete(id);
    if (living.size === 0) letRest();
  };
}

function keepAlive(): void {
  letRest();
  timer = setInterval(() => {
    if (!allBlocked([...living.keys()])) return;
    letRest();
    cancelIdleWait = host().onIdle(onMainIdle);
  }, LOOK_EVERY_MS);
}

function letRest(): void {
  clearInterval(timer);
  cancelIdleWait?.();
}

function onMainIdle(): void {
  if (!allBlocked([...living.keys()])) return keepAlive();
  for (const onDeadlock of living.values()) onDeadlock();
  living.clear();
}
