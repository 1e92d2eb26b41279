import type { WorkCount } from '../core/platform.ts';

type AnyFunction = (this: unknown, ...values: unknown[]) => unknown;

/** How long a posted message is given to arrive; nothing says when it has. */
const MESSAGE_GRACE_MS = 30;
const postToPort = MessagePort.prototype.postMessage;

/**
 * A worker never ends by itself, so this counts what would keep Node alive: timers, and the
 * platform's own promises. Constructing it patches those globals. `environment/worker-scope/` counts
 * the kinds that no lesson uses.
 */
export class PendingWork implements WorkCount {
  /** How many pieces of work have ended. */
  finished = 0;
  readonly #pending = new Set<unknown>();
  #onEmpty: (() => void) | undefined;

  constructor() {
    this.#watchTimers();
    this.#watchPromises(globalThis, ['fetch']);
    this.#watchPromises(Blob.prototype, ['arrayBuffer', 'bytes', 'text']);
    this.#watchPromises(Response.prototype, ['arrayBuffer', 'blob', 'bytes', 'json', 'text']);
    if (globalThis.crypto.subtle) {
      this.#watchPromises(SubtleCrypto.prototype, Object.keys(SubtleCrypto.prototype));
    }
    const startTimer = setTimeout;
    wrap(MessagePort.prototype, 'postMessage', (result) => {
      startTimer(() => {}, MESSAGE_GRACE_MS);
      return result;
    });
  }

  get empty(): boolean {
    return this.#pending.size === 0;
  }

  async drained(): Promise<void> {
    if (!this.empty) await new Promise<void>((resolve) => (this.#onEmpty = resolve));
  }

  /** Keeps the run alive until the returned function is called. */
  hold(): () => void {
    const release = (): void => this.release(release);
    this.#pending.add(release);
    return release;
  }

  keep(work: unknown): void {
    this.#pending.add(work);
  }

  post(port: MessagePort): void {
    postToPort.call(port, 0);
  }

  release(work: unknown): void {
    if (!this.#pending.delete(work)) return;
    this.finished++;
    if (this.empty) this.#onEmpty?.();
  }

  #watchTimers(): void {
    const { setTimeout, setInterval, clearTimeout, ErrorEvent: EngineErrorEvent } = self;
    const dispatch = dispatchEvent.bind(self);
    const starter =
      (start: Window['setTimeout'], repeats: boolean) =>
      (callback: AnyFunction, delay?: number, ...values: unknown[]): number => {
        if (typeof callback !== 'function') throw new TypeError('A timer needs a function.');
        const id: number = start(() => {
          try {
            callback(...values);
          } catch (error) {
            // Left to itself, Firefox does not tell a worker of its own stack overflow.
            if (error instanceof Error)
              dispatch(new EngineErrorEvent('error', { error, message: error.message }));
            else throw error;
          } finally {
            if (!repeats) this.release(id);
          }
        }, delay);
        this.#pending.add(id);
        return id;
      };
    const clear = (id?: number): void => {
      clearTimeout(id);
      this.release(id);
    };
    Object.assign(globalThis, {
      setTimeout: starter(setTimeout, false),
      setInterval: starter(setInterval, true),
      clearTimeout: clear,
      clearInterval: clear,
    });
  }

  #watchPromises(owner: object, methods: string[]): void {
    for (const method of methods) {
      wrap(owner, method, (result) => Promise.resolve(result).finally(this.hold()));
    }
  }
}

function wrap(owner: object, method: string, after: (result: unknown) => unknown): void {
  const original: AnyFunction | undefined = Reflect.get(owner, method);
  if (!original) return;
  Reflect.set(owner, method, function (this: unknown, ...values: unknown[]) {
    return after(original.apply(this, values));
  });
}
