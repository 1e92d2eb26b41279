// What every thread is doing, in shared memory. Knowing exactly who can still run is what lets
// `giveWay` force an order, and lets a deadlock be told from a slow thread, without guessing at time.
import { sharedInts } from './memory.ts';

export const MAX_THREADS = 8;
export const MAIN_THREAD = 0;

/** One cell per thread id holds one of these. Zero is a thread that is unborn or has finished. */
const [ABSENT, STARTING, RUNNING, BLOCKED, GIVING_WAY] = [0, 1, 2, 3, 4];
/** The cells after those: a mutex over the roster, who last had its turn, and `switchAtLocks`. */
const [GUARD, LAST_TURN, SWITCHING] = [MAX_THREADS + 1, MAX_THREADS + 2, MAX_THREADS + 3];
const THREAD_IDS = Array.from({ length: MAX_THREADS }, (_, index) => index + 1);

/** How long `giveWay` waits for a thread that is busy with something that the roster cannot see. */
const PATIENCE_MS = 2000;

let cells: Int32Array | undefined;
let ownId = MAIN_THREAD;

export function roster(): Int32Array {
  return (cells ??= sharedInts(SWITCHING + 1));
}

/** 0 on the main thread; 1 to 8 on the others, in the order they were spawned. */
export function threadId(): number {
  return ownId;
}

export function enrol(id: number): void {
  guarded(() => setStatus(id, STARTING));
}

export function arrive(id: number, shared: Int32Array): void {
  [ownId, cells] = [id, shared];
  guarded(() => setStatus(id, RUNNING));
}

export function leave(id: number): void {
  guarded(() => stop(id, ABSENT));
}

/** Sleeps for as long as `closed` holds. Whoever changes that must call `wakeBlocked`. */
export function blockWhile(closed: () => boolean): void {
  const block = (): boolean => {
    if (!closed()) return false;
    stop(ownId, BLOCKED);
    return true;
  };
  while (guarded(block)) Atomics.wait(roster(), ownId, BLOCKED);
}

/** Marks the sleepers as running before they wake, so that nobody takes them for stuck. */
export function wakeBlocked(): void {
  guarded(() => {
    for (const id of [MAIN_THREAD, ...THREAD_IDS]) {
      if (statusOf(id) === BLOCKED) setStatus(id, RUNNING);
    }
  });
}

export function allBlocked(ids: number[]): boolean {
  return guarded(() => ids.every((id) => statusOf(id) === BLOCKED));
}

/**
 * Forces the unlucky order. This thread stops here until each of the others has also given way,
 * has finished, or waits at a `Lock` or `Barrier`. Those that gave way then go on one at a time,
 * by id. On the main thread it does nothing.
 */
export function giveWay(): void {
  if (ownId === MAIN_THREAD) return;
  guarded(() => stop(ownId, GIVING_WAY));
  while (statusOf(ownId) === GIVING_WAY) {
    // A slow start must not use up the patience: that would lose the order on a busy machine.
    const everyoneStarted = !THREAD_IDS.some((id) => statusOf(id) === STARTING);
    const outcome = Atomics.wait(roster(), ownId, GIVING_WAY, PATIENCE_MS);
    if (outcome !== 'timed-out' || !everyoneStarted) continue;
    // With a thread that the roster cannot see, each further switch would cost this wait again.
    Atomics.store(roster(), SWITCHING, 0);
    guarded(() => setStatus(ownId, RUNNING));
  }
}

/**
 * For a check. From now on, every thread gives way just before it tries to take a `Lock` and just
 * after it releases one, so that whatever was left outside the lock is overtaken.
 */
export function switchAtLocks(): void {
  Atomics.store(roster(), SWITCHING, 1);
}

export function giveWayIfSwitching(): void {
  if (Atomics.load(roster(), SWITCHING)) giveWay();
}

/** Records that a thread has stopped. If it was the last one running, another gets its turn. */
function stop(id: number, status: number): void {
  setStatus(id, status);
  if (THREAD_IDS.some((other) => [STARTING, RUNNING].includes(statusOf(other)))) return;
  const waiting = THREAD_IDS.filter((other) => statusOf(other) === GIVING_WAY);
  const next = waiting.find((other) => other > Atomics.load(roster(), LAST_TURN)) ?? waiting[0];
  if (next === undefined) return;
  Atomics.store(roster(), LAST_TURN, next);
  setStatus(next, RUNNING);
}

function statusOf(id: number): number {
  return Atomics.load(roster(), id);
}

function setStatus(id: number, status: number): void {
  Atomics.store(roster(), id, status);
  Atomics.notify(roster(), id);
}

function guarded<Result>(change: () => Result): Result {
  const shared = roster();
  while (Atomics.compareExchange(shared, GUARD, 0, 1) !== 0) Atomics.wait(shared, GUARD, 1);
  try {
    return change();
  } finally {
    Atomics.store(shared, GUARD, 0);
    Atomics.notify(shared, GUARD, 1);
  }
}
