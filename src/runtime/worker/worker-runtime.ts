import { EventQueue, type Runtime, type RuntimeEvent } from '../runtime.ts';
import type { Program } from '../program.ts';
import { SandboxFrame } from './frame.ts';
import type { FrameFailure, WorkerReply } from './messages.ts';

/** Runs each program in a fresh worker, inside a sandboxed frame. */
export class WorkerRuntime implements Runtime {
  readonly #script: string;
  #frame: SandboxFrame | undefined;

  /** `script` is `worker.ts`, bundled. */
  constructor(script: string, frame = new SandboxFrame()) {
    this.#script = script;
    this.#frame = frame.load(script);
  }

  run(program: Program, signal: AbortSignal): AsyncIterable<RuntimeEvent> {
    const events = new EventQueue();
    const { port1: port, port2: workerPort } = new MessageChannel();
    const frame = (this.#frame ??= new SandboxFrame().load(this.#script));
    const endWorker = frame.startWorker(workerPort, (failure) => {
      events.fail(explain(failure));
      abort();
    });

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

    port.onmessage = ({ data }: MessageEvent<WorkerReply[]>) => {
      for (const reply of data) {
        if (reply.type === 'end') end();
        else events.push(reply);
      }
    };
    port.postMessage(program);
    return events;
  }
}

function explain({ step, reason }: FrameFailure): string {
  if (step === 'policy') {
    return `This site's Content-Security-Policy (${reason}) blocks the runner. Ask its host to allow blob:, data: and inline scripts.`;
  }
  const what = { program: 'start the runner', thread: 'start a thread', load: 'load the program' };
  return `This browser could not ${what[step]} (${reason}). Run it again, or try another browser.`;
}
