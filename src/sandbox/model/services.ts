import type { Compilation } from '../../compiler/compile.ts';
import type { Files } from '../../compiler/files.ts';
import type { Failure } from '../../reader/download.ts';
import type { Store } from '../../reader/store.ts';
import type { RunEvent } from '../../runtime/events.ts';
import type { Modules } from '../../runtime/program.ts';
import type { Purpose } from '../../tracing/protocol.ts';
import type { Runtime } from '../../runtime/runtime.ts';

export interface ProgramSource {
  files: Readonly<Files>;
  check: string | undefined;
  /** Where these very files can be had already compiled. A plain sample needs no environment. */
  precompiled: { url: string; variant: string; isPlain?: boolean } | undefined;
  /** Set for a traced run. */
  purpose?: Purpose;
}

/** Why this page cannot run a program, through no fault of the program. */
export interface Obstacle extends Partial<Failure> {
  problem: string;
  offerWebContainer?: boolean;
}

export type RuntimeSelection = { runtime: Runtime; notice?: string } | Obstacle;

/** All that the model needs from a browser. A failed download rejects with a `DownloadError`. */
export interface Services {
  store: Store;
  /** The modules to run, with all that they import. */
  prepareProgram(source: ProgramSource, onProgress?: (text: string) => void): Promise<Compilation>;
  /** Given the `signal` of a run that the reader asked for, this may reload the page for its threads. */
  selectRuntime(
    modules: Modules,
    onProgress: (text: string) => void,
    signal?: AbortSignal,
  ): Promise<RuntimeSelection>;
  /** Fetches what draws these events, so that a verdict and its picture appear together. */
  preparePictures(events: readonly RunEvent[]): Promise<void>;
}
