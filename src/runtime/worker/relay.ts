import type { FrameRequest, WorkerRole, WorkerSignal } from './messages.ts';

/**
 * The sandboxed frame's whole script, which starts and ends workers. It is sent as source text, so
 * it must refer to nothing outside itself.
 */
export function relay(): void {
  // The page is only asking whether this script may run: see `frame.ts`.
  if (document.currentScript?.id) return document.currentScript.remove();

  /** By run: the program's worker, then its threads. */
  const workers = new Map<number, Worker[]>();
  let script = '';
  let url = '';
  let forbiddenBy = '';

  function spawnFrom(source: string): Promise<Worker> {
    return new Promise((resolve, reject) => {
      // A classic worker: Chromium will not start a module worker in an opaque origin.
      const worker = new Worker(source);
      const fail = (reason = 'the browser gave no reason'): void => {
        worker.terminate();
        reject(reason);
      };
      worker.onerror = ({ message }) => fail(message || undefined);
      worker.onmessage = ({ data }: MessageEvent<WorkerSignal>) => {
        if (data.lab === 'failed') return fail(data.reason);
        worker.onerror = null;
        url = source;
        resolve(worker);
      };
    });
  }

  /**
   * WebKit's `blob:` workers do not start, or fail `warmUp`. It ends a URL at `?` in stack traces,
   * which would otherwise repeat the whole script in every frame.
   */
  function spawn(): Promise<Worker> {
    return spawnFrom(url).catch(() =>
      spawnFrom(`data:text/javascript,/*?*/${encodeURIComponent(script)}`),
    );
  }

  async function start(
    run: number,
    role: WorkerRole,
    port: MessagePort,
    failures: MessagePort,
  ): Promise<void> {
    try {
      const worker = await spawn();
      if (!workers.get(run)?.push(worker)) return worker.terminate();
      worker.onmessage = ({ data, ports: [next] }: MessageEvent<WorkerSignal | undefined>) => {
        if (data?.lab === 'thread' && next) void start(run, 'thread', next, failures);
        if (data?.lab === 'failed') failures.postMessage({ step: 'load', reason: data.reason });
      };
      worker.postMessage(role, [port]);
    } catch (reason) {
      if (reason === 'script-src') forbiddenBy = reason;
      // WebKit throws this at once, before its violation event.
      if ((reason as Error).name === 'SecurityError') forbiddenBy ||= 'worker-src';
      failures.postMessage({
        step: forbiddenBy ? 'policy' : role,
        reason: forbiddenBy || `${reason}`,
      });
    }
  }

  addEventListener('securitypolicyviolation', ({ disposition, effectiveDirective }) => {
    if (disposition === 'enforce') forbiddenBy = effectiveDirective;
  });

  onmessage = ({ data, ports: [port, failures], source }: MessageEvent<FrameRequest>) => {
    if (source !== parent) return;
    if (data.type === 'load') {
      script = data.script;
      url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    } else if (port && failures) {
      workers.set(data.run, []);
      void start(data.run, 'program', port, failures);
    } else {
      for (const worker of workers.get(data.run) ?? []) worker.terminate();
      workers.delete(data.run);
    }
  };
}
