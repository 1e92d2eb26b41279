import type { FrameRequest, WorkerRole } from './messages.ts';

/** Workers inherit this policy: code comes from `blob:` URLs, and nothing comes from the network. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' blob:; worker-src blob:";

/** The frame's whole script. It is sent as source text, so it must refer to nothing outside itself. */
function relay(): void {
  /** By run: the program's worker, then its threads. */
  const workers = new Map<number, Worker[]>();
  let url = '';
  /** Started ahead of time: one for the next program, and one for its check. */
  const spares: Worker[] = [];
  let refill: ReturnType<typeof setTimeout> | undefined;

  function fillSpares(): void {
    // Classic workers: Chromium will not start a module worker in an opaque origin.
    while (spares.length < 2) spares.push(new Worker(url));
  }

  function start(run: number, role: WorkerRole, ports: readonly MessagePort[]): Worker {
    const worker = spares.shift() ?? new Worker(url);
    workers.get(run)?.push(worker);
    worker.postMessage(role, [...ports]);
    // Not at once, since starting a worker would take a core from the one that is about to print.
    clearTimeout(refill);
    refill = setTimeout(fillSpares, 100);
    return worker;
  }

  onmessage = ({ data, ports, source }: MessageEvent<FrameRequest>) => {
    if (source !== parent) return;
    if (data.type === 'load') {
      url = URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' }));
      fillSpares();
    } else if (data.type === 'start') {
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

  /** Hands over the workers' script. It comes later than the frame, which starts while it downloads. */
  load(script: string): this {
    this.#post({ type: 'load', script });
    return this;
  }

  /** Gives `port` to a fresh worker, and returns the function that ends it. */
  startWorker(port: MessagePort): () => void {
    const run = this.#nextRun++;
    this.#runs.add(run);
    this.#post({ type: 'start', run }, [port]);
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
