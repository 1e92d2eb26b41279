/** A line of the reader's program. */
export interface SourceLine {
  file: string;
  line: number;
}

/** How one expectation of a check stands. `error` means that something other than an assertion threw. */
export interface Expectation {
  name: string;
  outcome: 'pending' | 'pass' | 'fail' | 'error' | 'inconclusive';
  detail?: string;
}

/** The channel on which a run tells of the garbage collector, for a picture and for the tracer. */
export const LIFETIMES = 'gc';

export type LifetimeEvent =
  | { type: 'created'; id: number; name: string }
  | { type: 'disposed' | 'finalized'; id: number }
  | { type: 'collection-began' | 'collection-ended' | 'collection-abandoned' };

/** What a lab module tells the tracer about an object of its own. */
export interface Annotation {
  /** What a step's diagram calls it, and which of its fields are worth showing there. */
  title?: string;
  fields?: RegExp;
  /** It is a promise that waits for a garbage collection. */
  isCollection?: boolean;
  /** It is the callback of a timer that the program did not set itself. */
  isInnerTimer?: boolean;
}

/** Where another thread can find a value: in its own copy of this module. */
export interface ExportAddress {
  module: string;
  name: string;
}

/** One end of the connection between a thread and the main thread. Messages are structured clones. */
export interface ThreadLink {
  post(message: unknown): void;
  listen(listener: (message: unknown) => void): void;
}

export interface HostThreads {
  /** Which module, of those that have run, exports this very function. */
  addressOf(value: object): ExportAddress | undefined;
  importExport(address: ExportAddress): Promise<unknown>;
  /**
   * Calls the function at `main` with `data` and a `ThreadLink`, on a new thread whose output joins
   * the run's. The thread ends when it has nothing left to do. It does not keep the run alive.
   */
  start(main: ExportAddress, data: unknown, onEnd: () => void): ThreadLink;
}

/** What a runtime lends to the `lab/*` modules. Samples never use it directly. */
export interface Host {
  /** Sends JSON data to the picture in `src/kits/<channel>/picture/`. `subject` is for a traced run. */
  trace(channel: string, data: unknown, subject?: object): void;
  /** Present only in a traced run. */
  annotate?(subject: object, annotation: Annotation): void;
  /** Absent only where the program makes no proxies. It sets off no trap. */
  isProxy?(value: unknown): boolean;
  /** Puts `around` in the place of a built-in method, and returns the undo. */
  patch(
    owner: object,
    name: string,
    around: (call: () => unknown, self: unknown, values: unknown[]) => unknown,
  ): () => void;
  report(expectation: Expectation): void;
  /** Tells the reader why this run proves nothing, and voids whatever its check goes on to say. */
  inconclusive(reason: string): void;
  /** The innermost line of the reader's program on the current stack. */
  callerLine(): SourceLine | undefined;
  /** A value as the console would print it. */
  inspect(value: unknown): string;
  /** Calls `listener` with the text of each console call, until the returned function is called. */
  onConsole(listener: (text: string) => void): () => void;
  /**
   * Calls `listener` once, when the program has nothing left to do, unless the returned function is
   * called first. The newest listener goes first, and the run continues with whatever it starts.
   */
  onIdle(listener: () => void): () => void;
  /** Makes the next `import()` of each of the program's files run it afresh. */
  forgetModules(): void;
  /** Whether this file of the program has been imported since `forgetModules`. */
  isImported(file: string): boolean;
  threads: HostThreads;
}

export const HOST_KEY = Symbol.for('lifecycle-lab.host');

/** The runtime's services. Looked up on use, so that importing a module needs no runtime. */
export function host(): Host {
  const found = (globalThis as { [HOST_KEY]?: Host })[HOST_KEY];
  if (!found) throw new Error('The lab/* modules work only inside the site’s own runner.');
  return found;
}

/** Marks the callback of a lab module's own timer, so that a trace does not call it the program's. */
export function innerTimer<Callback extends object>(callback: Callback): Callback {
  host().annotate?.(callback, { isInnerTimer: true });
  return callback;
}
