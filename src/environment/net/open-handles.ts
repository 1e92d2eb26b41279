// An open server or connection keeps a run alive, as on Node. Here nobody outside the program can use one,
// so once no timer is left either, nothing more can happen. A check relies on that to say that it hangs.
import { patch } from '../../runtime/core/patch.ts';
import type { WorkCount } from '../../runtime/core/platform.ts';
import { host, innerTimer, type Host } from '../../runtime/host.ts';
import { CHECK_FILE } from '../../runtime/program.ts';
import { realm } from '../realm.ts';

const POLL_MS = 20;
/** How long a program whose timers may yet close its server is given, before the reader is told of it. */
const PATIENCE_MS = 5000;
const KEEPS_RUNNING = 'so the program keeps running, as it would on Node.';

const { platform } = realm;
const work = platform.work as WorkCount;
const { startTimer } = work;
const { setImmediate } = globalThis;

/** The referenced servers and connections. A server comes with its port. */
const handles = new Map<object, number | undefined>();
/** Those that keep nothing alive count too, since they fire for as long as something else does. */
const timers = new Set<object>();
const housekeeping = new Set<object>();
/** Those of `lab/check` and the like, who want to hear when nothing more can happen. */
const waiters = new Set<object>();

export function setHeld(handle: object, isHeld: boolean, port?: number): void {
  if (isHeld) handles.set(handle, port);
  else handles.delete(handle);
}

/** A timer that closes an idle connection. It cannot settle anything that a check is waiting for. */
export function startHousekeeping(callback: () => void, delay: number): () => void {
  return startCounted(housekeeping, () => void setImmediate(callback), delay);
}

function startCounted(count: Set<object>, callback: () => void, delay?: number): () => void {
  const ring = (): void => {
    count.delete(ring);
    callback();
  };
  count.add(ring);
  const cancel = startTimer(ring, delay);
  return () => {
    count.delete(ring);
    cancel();
  };
}

/**
 * A timer that has rung runs a few tasks later. Two immediates cover that gap, since due timers run between
 * them. A timer would not do: a traced run would hold the rung one back until ours had fired.
 */
function followRungTimer(): void {
  setImmediate(innerTimer(() => setImmediate(innerTimer(() => {}))));
}

work.startTimer = (callback, delay) => {
  const ring = (): void => {
    callback();
    if (handles.size > 0) followRungTimer();
  };
  return startCounted(timers, ring, delay);
};
patch<object, AbortSignal>(AbortSignal, 'timeout', (call) => {
  const signal = call();
  timers.add(signal);
  signal.addEventListener('abort', () => timers.delete(signal));
  return signal;
});

const { onIdle } = host();
host().onIdle = ((listener) => {
  const heard = (): void => {
    waiters.delete(heard);
    listener();
  };
  waiters.add(heard);
  const cancel = onIdle(heard);
  return () => {
    waiters.delete(heard);
    cancel();
  };
}) satisfies Host['onIdle'];

function whatHolds(isForGood: boolean): string | undefined {
  const [port] = [...handles.values()].filter((each) => each !== undefined);
  const state = isForGood ? 'was never closed' : 'is still open';
  if (port !== undefined) {
    return `The server on port ${port} ${state}, ${KEEPS_RUNNING} Only the program itself can call it, with fetch. To end the run, call close() on the server.`;
  }
  if (housekeeping.size > 0) return undefined;
  return `A connection ${state}, ${KEEPS_RUNNING} Look for a request that got no answer, or call closeAllConnections() on the server.`;
}

const { idle } = platform;
const startedAt = performance.now();
/** A check that has given up on a request cannot close its server, and its verdict must still come. */
let isChecking = realm.program.entry === CHECK_FILE;
let hasSaid = false;

platform.idle = async () => {
  for (await idle(); handles.size > 0; await idle()) {
    const isForGood = timers.size === 0;
    if (isForGood && (isChecking ||= waiters.size > 0)) return;
    const text = (isForGood || performance.now() - startedAt > PATIENCE_MS) && whatHolds(isForGood);
    if (text && !hasSaid) realm.render(() => ({ type: 'notice', text }));
    hasSaid ||= !!text;
    await new Promise<void>((wake) => startTimer(wake, POLL_MS));
  }
};
