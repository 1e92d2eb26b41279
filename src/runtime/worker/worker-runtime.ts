import { EventQueue } from '../event-queue.ts';
import type { RunEvent } from '../events.ts';
import type { Program } from '../program.ts';
import type { Runtime } from '../runtime.ts';
import { SandboxFrame } from './frame.ts';
import type { WorkerReply, WorkerRequest } from './messages.ts';

/** Runs each program in a fresh worker, inside a sandboxed frame. */
export class WorkerRuntime implements Runtime {
  readonly #script: string;
  #frame: SandboxFrame | undefined;

  /** `script` is `worker.ts`, bundled. */
  constructor(script: string, frame = new SandboxFrame()) {
    this.#script = script;
    this.#frame = frame.load(script);
  }

  run(program: Program, signal: AbortSignal): AsyncIterable<RunEvent> {
    const events = new EventQueue();
    const { port1: port, port2: workerPort } = new MessageChannel();
    const frame = (this.#frame ??= new SandboxFrame().load(this.#script));
    const endWorker = frame.startWorker(workerPort);

    const end = (): void => {
      signal.removeEventListener('abort', abort);
      endWorker();
      port.close();
      events.close();
    };
    const abort = (): void => {
      // Running out of memory can kill the frame's process without a word, so trust it no further.
      frame.retire();
      if (this.#frame === frame) this.#frame = undefined;
      end();
    };
    signal.addEventListener('abort', abort);

    port.onmessage = ({ data }: MessageEvent<WorkerReply>) =>
      data.type === 'end' ? end() : events.push(data);
    port.postMessage(program satisfies WorkerRequest);
    return events;
  }
}
