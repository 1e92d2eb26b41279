import { EventQueue, type Runtime, type RuntimeEvent } from '../runtime.ts';
import { EventLineDecoder, startFailure } from '../node/event-lines.ts';
import type { Program } from '../program.ts';
import { readOutput, type Container } from './container.ts';

const BOOT_LIMIT_MS = 15_000;

/** Runs each program in a Node process of its own, inside one WebContainer. */
export class WebContainerRuntime implements Runtime {
  readonly #boot: () => Promise<Container>;
  readonly #script: string;
  readonly #active = new Set<EventQueue>();
  #container: Promise<Container> | undefined;
  /**
   * A run was stopped, or failed. A busy loop can survive `kill()`, and only a teardown is sure to
   * end it. That would end every run, so it waits for the last.
   */
  #spoiled = false;
  #runs = 0;

  /** `script` is `node/child.ts`, bundled. */
  constructor(boot: () => Promise<Container>, script: string) {
    this.#boot = boot;
    this.#script = script;
  }

  /**
   * Boots if need be. A failure is final and
   * instant thereafter, since later boots would only queue behind the one that hung.
   */
  ready(): Promise<Container> {
    return (this.#container ??= new Promise((resolve, reject) => {
      const reason = `StackBlitz did not answer within ${BOOT_LIMIT_MS / 1000} seconds`;
      const timer = setTimeout(() => reject(new Error(reason)), BOOT_LIMIT_MS);
      // After any teardown that is due, since only one container can live at a time.
      Promise.resolve()
        .then(this.#boot)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    }));
  }

  run(program: Program, signal: AbortSignal): AsyncIterable<RuntimeEvent> {
    const events = new EventQueue();
    const leave = (spoiled: boolean): void => {
      signal.removeEventListener('abort', abort);
      events.close();
      if (!this.#active.delete(events)) return;
      this.#spoiled ||= spoiled;
      if (this.#spoiled && this.#active.size === 0) this.#discardContainer();
    };
    const abort = (): void => leave(true);
    signal.addEventListener('abort', abort);

    this.#perform(program, events, signal).then(
      () => leave(false),
      (error: unknown) => {
        const reason = error instanceof Error ? error.message : error;
        events.fail(
          `WebContainer could not run the program (${reason}). Run it again, or choose the built-in runtime.`,
        );
        leave(true);
      },
    );
    return events;
  }

  async #perform(program: Program, events: EventQueue, signal: AbortSignal): Promise<void> {
    const booting = this.ready();
    const container = await booting;
    if (signal.aborted) return;
    // Another run's Stop has torn it down meanwhile.
    if (booting !== this.#container) return this.#perform(program, events, signal);
    this.#active.add(events);

    const folder = `run-${++this.#runs}`;
    const directory = {
      'child.mjs': { file: { contents: this.#script } },
      'program.json': { file: { contents: JSON.stringify(program) } },
    };
    await container.mount({ [folder]: { directory } });
    if (signal.aborted) return;
    const process = await container.spawn('node', ['child.mjs', 'program.json'], {
      cwd: folder,
      // Temporary files go with the folder, so that the next run starts clean.
      env: { TMPDIR: `${container.workdir}/${folder}` },
    });
    // With nobody else in it the container is torn down, and its processes cannot be called.
    const kill = (): void => void (booting === this.#container && process.kill());
    if (signal.aborted) return kill();
    signal.addEventListener('abort', kill);

    const decoder = new EventLineDecoder((event) => events.push(event));
    await readOutput(process, decoder);
    const code = await process.exit;
    signal.removeEventListener('abort', kill);
    if (!decoder.started) throw new Error(startFailure(decoder.beforeStart, `code ${code}`));
    // Before the exit code is blamed on the program: this throws if it was the container that died.
    await container.fs.rm(folder, { recursive: true, force: true });
    if (code !== 0 || !decoder.ended) {
      events.push({ type: 'uncaught', text: `Node ended with code ${code}.` });
    }
  }

  #discardContainer(): void {
    // One that has failed may be gone already.
    this.#container?.then((container) => container.teardown()).catch(() => {});
    this.#container = undefined;
    this.#spoiled = false;
  }
}
