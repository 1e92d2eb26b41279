import type { FrameRequest, WorkerRole } from './messages.ts';

/** Workers inherit this policy: code comes from `blob:` URLs, and nothing comes from the network. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' blob:; worker-src blob:";

/** The frame's whole script. It is sent as source text, so it must refer to nothing outside itself. */
function relay(): void {
  /** By run: the program's worker, then its threads. */
  const workers = new Map<number, Worker[]>();
  let url = '';
  let spare: Worker | undefined;

  function start(run: number, role: WorkerRole, ports: readonly MessagePort[]): Worker {
    // A classic worker: Chromium will not start a module worker in an opaque origin.
    const worker = spare ?? new Worker(url);
    workers.get(run)?.push(worker);
    worker.postMessage(role, [...ports]);
    // Started now, so that a thread, the check or the next Run need not wait for one.
    spare = new Worker(url);
    return worker;
  }

  onmessage = ({ data, ports, source }: MessageEvent<FrameRequest>) => {
    if (source !== parent) return;
    if (data.type === 'start') {
      url ||= URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' }));
      workers.set(data.run, []);
      start(data.run, 'program', ports).onmessage = (request) => {
        if (request.data !== 'thread' || !workers.has(data.run)) return;
        start(data.run, 'thread', request.ports);
      };
    } else {
      for (const worker of workers.get(data.run) ?? []) worker.terminate();
      workers.delete(data.run);
    }
  };
}

/** A frame with an opaque origin, whose workers therefore have no storage and no reach into the page. */
export class SandboxFrame {
  readonly #element = document.createElement('iframe');
  readonly #loaded: Promise<unknown>;
  readonly #runs = new Set<number>();
  #nextRun = 0;
  #retired = false;

  constructor() {
    const frame = this.#element;
    frame.hidden = true;
    frame.title = 'Sample runner';
    frame.sandbox.add('allow-scripts');
    frame.allow = 'cross-origin-isolated *';
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>(${relay})()</script>`;
    this.#loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
    document.body.append(frame);
  }

  /** Gives `port` to a fresh worker, and returns the function that ends it. */
  startWorker(script: string, port: MessagePort): () => void {
    const run = this.#nextRun++;
    this.#runs.add(run);
    this.#post({ type: 'start', run, script }, [port]);
    return () => {
      this.#runs.delete(run);
      this.#post({ type: 'end', run });
      if (this.#retired && this.#runs.size === 0) this.#element.remove();
    };
  }

  /** Removes the frame when its last worker has ended. */
  retire(): void {
    this.#retired = true;
  }

  #post(request: FrameRequest, transfer: Transferable[] = []): void {
    void this.#loaded.then(() => this.#element.contentWindow?.postMessage(request, '*', transfer));
  }
}
