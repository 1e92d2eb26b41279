/** One call of `register`. */
interface Cell<Held> {
  held: Held;
  /** The cells that share its unregister token. It leaves them once it is called back. */
  siblings: Set<Cell<Held>>;
}

/**
 * Opens the gap between a collection and its callbacks, which an engine may leave as long as it
 * likes. A `FinalizationRegistry` made during `work` keeps its callbacks waiting until `release` is
 * called, or `work` ends. The collections are real, and `unregister` still cancels a waiting call.
 */
export async function withFinalizersHeld<Result>(
  work: (release: () => void) => Result,
): Promise<Awaited<Result>> {
  const Native = FinalizationRegistry;
  let waiting: (() => void)[] | undefined = [];

  function release(): void {
    const due = waiting ?? [];
    waiting = undefined;
    for (const callBack of due) callBack();
  }

  class HeldRegistry<Held> extends Native<unknown> {
    readonly #cells = new WeakMap<WeakKey, Set<Cell<Held>>>();

    constructor(cleanUp: (held: Held) => void) {
      super((value) => {
        const cell = value as Cell<Held>;
        const callBack = (): void => {
          if (cell.siblings.delete(cell)) cleanUp(cell.held);
        };
        if (waiting) waiting.push(callBack);
        else callBack();
      });
    }

    override register(target: WeakKey, held: Held, token?: WeakKey): void {
      const siblings = (token && this.#cells.get(token)) ?? new Set();
      const cell = { held, siblings };
      // A target that is its own held value goes through bare, for the engine to refuse.
      super.register(target, held === target ? held : cell, token);
      siblings.add(cell);
      if (token) this.#cells.set(token, siblings);
    }

    override unregister(token: WeakKey): boolean {
      super.unregister(token);
      const cells = this.#cells.get(token);
      const found = Boolean(cells?.size);
      cells?.clear();
      return found;
    }
  }

  Object.assign(globalThis, { FinalizationRegistry: HeldRegistry });
  try {
    return await work(release);
  } finally {
    Object.assign(globalThis, { FinalizationRegistry: Native });
    release();
  }
}
