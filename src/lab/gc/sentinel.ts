/** Engines count a buffer's size as memory pressure, though its untouched pages take up none. */
const BALLAST_BYTES = 64 * 2 ** 20;
const MAX_BALLASTS = 32;
/** Patience is counted in turns of the event loop, so a busy machine does not use it up. */
const MAX_TURNS = 500;
const TURN_MS = 4;

const registry = new FinalizationRegistry<() => void>((onCollected) => onCollected());
/**
 * Each buffer is held until the next exists. Dropped at once, buffers can fail to provoke a full
 * collection in Chromium for hundreds of turns.
 */
const hold: { ballast?: ArrayBuffer } = {};

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, TURN_MS));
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
      if (turn < MAX_BALLASTS) addPressure();
      await nextTurn();
    }
    hold.ballast = undefined;
    return this.#collected;
  }
}

function addPressure(): void {
  try {
    hold.ballast = new ArrayBuffer(BALLAST_BYTES);
  } catch {
    // Out of address space, which is pressure enough: an engine collects before it refuses.
  }
}
