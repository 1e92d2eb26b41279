// TypeScript compiles `using` away, but its output needs these globals, which some browsers lack.

type Release = () => unknown;

function define(owner: object, name: string, value: unknown): void {
  if (name in owner) return;
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

function callable(value: unknown): (argument?: unknown) => unknown {
  if (typeof value === 'function') return value as Release;
  throw new TypeError('Expected a disposable object, or a function that disposes.');
}

/** Later errors suppress earlier ones. */
function throwTogether(errors: unknown[]): void {
  if (errors.length === 0) return;
  throw errors.reduce((suppressed, error) => new SuppressedError(error, suppressed));
}

abstract class Stack {
  #releases: Release[] | undefined = [];

  protected abstract releaseOf(value: Partial<Disposable & AsyncDisposable>): Release;

  get disposed(): boolean {
    return !this.#releases;
  }

  use<Value>(value: Value): Value {
    const releases = this.#open();
    if (value !== null && value !== undefined) releases.push(this.releaseOf(value));
    return value;
  }

  adopt<Value>(value: Value, release: unknown): Value {
    this.#open().push(callable(release).bind(undefined, value));
    return value;
  }

  defer(release: unknown): void {
    this.#open().push(callable(release));
  }

  move(): Stack {
    const heir = new (this.constructor as new () => Stack)();
    heir.#releases = this.#open();
    this.#releases = undefined;
    return heir;
  }

  /** Closes the stack, and gives what is left to release, newest first. */
  protected drain(): Release[] {
    const releases = this.#releases ?? [];
    this.#releases = undefined;
    return releases.reverse();
  }

  #open(): Release[] {
    if (this.#releases) return this.#releases;
    throw new ReferenceError('This stack is already disposed.');
  }
}

/** Adds whatever this engine lacks of explicit resource management, and replaces nothing. */
export function installDisposal(): void {
  define(Symbol, 'dispose', Symbol('Symbol.dispose'));
  define(Symbol, 'asyncDispose', Symbol('Symbol.asyncDispose'));

  class Suppressed extends Error {
    constructor(error: unknown, suppressed: unknown, message?: string) {
      super(message);
      define(this, 'error', error);
      define(this, 'suppressed', suppressed);
    }
  }

  class SyncStack extends Stack {
    protected releaseOf(value: Partial<Disposable>): Release {
      return callable(value[Symbol.dispose]).bind(value);
    }

    dispose(): void {
      const errors: unknown[] = [];
      for (const release of this.drain()) {
        try {
          release();
        } catch (error) {
          errors.push(error);
        }
      }
      throwTogether(errors);
    }

    [Symbol.dispose](): void {
      this.dispose();
    }
  }

  class AsyncStack extends Stack {
    protected releaseOf(value: Partial<Disposable & AsyncDisposable>): Release {
      const asyncMethod = value[Symbol.asyncDispose];
      const release = callable(asyncMethod ?? value[Symbol.dispose]).bind(value);
      return asyncMethod ? release : () => void release();
    }

    async disposeAsync(): Promise<void> {
      const errors: unknown[] = [];
      for (const release of this.drain()) {
        try {
          await release();
        } catch (error) {
          errors.push(error);
        }
      }
      throwTogether(errors);
    }

    [Symbol.asyncDispose](): Promise<void> {
      return this.disposeAsync();
    }
  }

  Suppressed.prototype.name = 'SuppressedError';
  const globals = {
    SuppressedError: Suppressed,
    DisposableStack: SyncStack,
    AsyncDisposableStack: AsyncStack,
  };
  for (const [name, type] of Object.entries(globals)) {
    // The bundle is minified, and the console prints a class's name.
    define(globalThis, name, Object.defineProperty(type, 'name', { value: name }));
  }
}
