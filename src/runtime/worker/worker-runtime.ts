import { gatherModules, type Environment, type Modules, type Program } from '../program.ts';
import { EventQueue, type Runtime, type RuntimeEvent } from '../runtime.ts';
import { SandboxFrame, type FreshWorker } from './frame.ts';
import type { FrameFailure, WorkerReply } from './messages.ts';

/** One for the next program, and one for its check. */
const SPARES = 2;
/** To start a worker at once would take a core from the one that is about to print. */
const REFILL_DELAY_MS = 100;

/** Runs each program in a fresh worker, inside a sandboxed frame. */
export class WorkerRuntime implements Runtime {
  readonly #script: string;
  readonly #usual: Environment | undefined;
  #frame: SandboxFrame | undefined;
  /** Workers that were started ahead of time: bare ones, and ones that have installed the usual environment. */
  readonly #bare: FreshWorker[] = [];
  readonly #installed: FreshWorker[] = [];
  #refill: ReturnType<typeof setTimeout> | undefined;

  /** `script` is `worker.ts`, bundled. `usual` is an environment that may be installed long before it is used. */
  constructor(script: string, usual?: Environment, frame = new SandboxFrame()) {
    this.#script = script;
    this.#usual = usual;
    this.#frame = frame.load(script);
    this.#startSpares();
  }

  run(program: Program, signal: AbortSignal): AsyncIterable<RuntimeEvent> {
    const events = new EventQueue();
    const frame = (this.#frame ??= new SandboxFrame().load(this.#script));
    const isUsual = JSON.stringify(program.environment) === JSON.stringify(this.#usual ?? null);
    const worker =
      (isUsual && this.#installed.shift()) || (this.#bare.shift() ?? frame.startWorker());
    // The next program is likely to be much like this one.
    const refill = (): void => this.#startSpares(isUsual ? program : undefined);
    clearTimeout(this.#refill);
    this.#refill = setTimeout(refill, REFILL_DELAY_MS);

    const end = (): void => {
      signal.removeEventListener('abort', abort);
      worker.end();
      events.close();
      // When runs follow each other closely, as a class's answers do, the delay never passes.
      if ((isUsual ? this.#installed : this.#bare).length === 0) refill();
    };
    const abort = (): void => {
      // Running out of memory can kill the frame's process without a word, so trust it no further.
      frame.retire();
      if (this.#frame === frame) {
        this.#frame = undefined;
        for (const spare of [...this.#bare.splice(0), ...this.#installed.splice(0)]) spare.end();
      }
      end();
    };
    signal.addEventListener('abort', abort);
    void worker.failure.then((failure) => {
      events.fail(explain(failure));
      abort();
    });

    worker.port.onmessage = ({ data }: MessageEvent<WorkerReply[]>) => {
      for (const reply of data) {
        if (reply.type === 'end') end();
        else events.push(reply);
      }
    };
    worker.port.postMessage(program);
    return events;
  }

  /** Has the spares install the usual environment before any run, given the modules of its parts. */
  expectUsual(modules: Modules): void {
    if (this.#installed.length > 0) return;
    this.#startSpares({ entry: '', modules, environment: this.#usual });
    this.#startSpares();
  }

  /** Given a program, the spares install its environment. Without one, they stay bare. */
  #startSpares(model?: Program): void {
    const spares = model ? this.#installed : this.#bare;
    while (this.#frame && spares.length < SPARES) {
      const worker = (model && this.#bare.shift()) || this.#frame.startWorker();
      spares.push(worker);
      if (!model) continue;
      const { environment } = model;
      const modules = gatherModules(environment?.parts ?? [], (id) => model.modules[id]);
      worker.port.postMessage({ entry: '', modules, environment } satisfies Program);
    }
  }
}

function explain({ step, reason }: FrameFailure): string {
  if (step === 'policy') {
    return `This site's Content-Security-Policy (${reason}) blocks the runner. Ask its host to allow blob:, data: and inline scripts.`;
  }
  const what = { program: 'start the runner', thread: 'start a thread', load: 'load the program' };
  return `This browser could not ${what[step]} (${reason}). Run it again, or try another browser.`;
}
