import { innerTimer } from '../../../runtime/host.ts';

/** Engines count a buffer's size as memory pressure, though its untouched pages take up none. */
const BALLAST_BYTES = 64 * 2 ** 20;
const MAX_BALLASTS = 32;
/**
 * Buffers that are dropped at once usually provoke a full collection, but Chromium can go on freeing
 * them without one. After this many they are kept, so that the pressure can only rise.
 */
const DROPPED_BALLASTS = 4;
/**
 * JavaScriptCore raises its threshold by what was held at the last full collection, so after several
 * calls one round of buffers no longer reaches it. Those dropped since still count towards it.
 */
const ROUNDS = 4;
/** Patience is counted in turns of the event loop, so a busy machine does not use it up. */
const MAX_TURNS = 500;
const TURN_MS = 4;

const registry = new FinalizationRegistry<() => void>((onCollected) => onCollected());
/** Stored, so that an optimizer cannot leave the allocation out. */
const ballasts: ArrayBuffer[] = [];

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(innerTimer(resolve), TURN_MS));
}

/** An object whose death proves that the collector has run. */
export class Sentinel {
  readonly #held: object[] = [{}];
  #collected = false;

  constructor() {
    for (const target of this.#held) registry.register(target, () => (this.#collected = true));
  }

  /** Whether the engine collected it within the bounds above. */
  async dropAndAwaitCollection(): Promise<boolean> {
    // First ends the caller's job, in which its weak references still pin their targets.
    await nextTurn();
    this.#held.pop();
    for (let turn = 0; turn < MAX_TURNS && !this.#collected; turn++) {
      if (turn < MAX_BALLASTS * ROUNDS) addPressure();
      const isRoundStarting =
        turn < MAX_BALLASTS * ROUNDS && turn % MAX_BALLASTS < DROPPED_BALLASTS;
      if (isRoundStarting) ballasts.length = 0;
      await nextTurn();
    }
    ballasts.length = 0;
    return this.#collected;
  }
}

function addPressure(): void {
  try {
    ballasts.push(new ArrayBuffer(BALLAST_BYTES));
  } catch {
    // Out of address space, which is pressure enough: an engine collects before it refuses.
  }
}
