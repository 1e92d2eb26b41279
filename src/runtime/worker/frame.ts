import type { FrameFailure, FrameRequest } from './messages.ts';
import { relay } from './relay.ts';

/** Workers inherit this policy: code comes from local URLs, and nothing comes from the network. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' blob: data:; worker-src blob: data:";
const RELAY = `(${relay})()`;

export interface FreshWorker {
  /** Takes a `Program`, and gives `WorkerReply`s. */
  port: MessagePort;
  /** Stays pending unless the worker, or one of its threads, cannot start or load. */
  failure: Promise<FrameFailure>;
  end(): void;
}

/** A frame with an opaque origin, whose workers therefore have no storage and no reach into the page. */
export class SandboxFrame {
  readonly #element = document.createElement('iframe');
  readonly #loaded: Promise<unknown>;
  readonly #allowed = relayMayRun();
  readonly #runs = new Set<number>();
  #nextRun = 0;
  #retired = false;

  constructor() {
    const frame = this.#element;
    this.#loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
    if (!this.#allowed) return;
    frame.hidden = true;
    frame.title = 'Sample runner';
    frame.sandbox.add('allow-scripts');
    frame.allow = 'cross-origin-isolated *';
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</script>`;
    document.body.append(frame);
  }

  /** Hands over the workers' script. It comes later than the frame, which starts while it downloads. */
  load(script: string): this {
    this.#post({ type: 'load', script });
    return this;
  }

  startWorker(): FreshWorker {
    const run = this.#nextRun++;
    const { port1: port, port2: workerPort } = new MessageChannel();
    const { port1: failures, port2 } = new MessageChannel();
    this.#runs.add(run);
    if (this.#allowed) this.#post({ type: 'start', run }, [workerPort, port2]);
    else port2.postMessage({ step: 'policy', reason: 'script-src' } satisfies FrameFailure);
    return {
      port,
      failure: new Promise((resolve) => (failures.onmessage = ({ data }) => resolve(data))),
      end: () => {
        port.close();
        failures.close();
        this.#runs.delete(run);
        this.#post({ type: 'end', run });
        if (this.#retired && this.#runs.size === 0) this.#element.remove();
      },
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

/**
 * The frame inherits the page's Content-Security-Policy, and one whose script is refused can tell
 * nobody. So the same script is tried in the page, where it only removes itself.
 */
function relayMayRun(): boolean {
  const probe = document.createElement('script');
  try {
    document.head.append(Object.assign(probe, { id: 'lab-probe', text: RELAY }));
    return !probe.isConnected;
  } catch {
    // The policy requires Trusted Types.
    return false;
  } finally {
    probe.remove();
  }
}
