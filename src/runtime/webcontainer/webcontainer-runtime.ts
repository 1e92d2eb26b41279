import { EventQueue } from '../event-queue.ts';
import type { RunEvent } from '../events.ts';
import { EventLineDecoder } from '../node/event-lines.ts';
import type { Program } from '../program.ts';
import type { Runtime } from '../runtime.ts';
import type { Container, ContainerProcess } from './container.ts';

const BOOT_LIMIT_MS = 15_000;
/** `exit` can come before the last output, and the stream is never closed. */
const QUIET_AFTER_EXIT_MS = 2000;

/** Runs each program in a Node process of its own, inside one WebContainer. */
export class WebContainerRuntime implements Runtime {
  readonly #boot: () => Promise<Container>;
  readonly #script: string;
  readonly #active = new Set<EventQueue>();
  #container: Promise<Container> | undefined;
  #runs = 0;

  /** `script` is `node/child.ts`, bundled. */
  constructor(boot: () => Promise<Container>, script: string) {
    this.#boot = boot;
    this.#script = script;
  }

  /**
   * Boots if need be. Await it before a run, to keep booting out of the time limit. A failure is
   * final and instant thereafter, since later boots would only queue behind the one that hung.
   */
  ready(): Promise<Container> {
    return (this.#container ??= new Promise((resolve, reject) => {
      const reason = `StackBlitz did not answer within ${BOOT_LIMIT_MS / 1000} seconds`;
      const timer = setTimeout(() => reject(new Error(reason)), BOOT_LIMIT_MS);
      this.#boot()
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    }));
  }

  run(program: Program, signal: AbortSignal): AsyncIterable<RunEvent> {
    const events = new EventQueue();
    const abort = (): void => {
      events.close();
      if (this.#active.has(events)) this.#discardContainer();
    };
    signal.addEventListener('abort', abort);

    this.#perform(program, events, signal)
      .catch((error: unknown) => {
        events.push({ type: 'uncaught', text: `WebContainer could not run the program. ${error}` });
      })
      .finally(() => {
        signal.removeEventListener('abort', abort);
        this.#active.delete(events);
        events.close();
      });
    return events;
  }

  async #perform(program: Program, events: EventQueue, signal: AbortSignal): Promise<void> {
    const container = await this.ready();
    if (signal.aborted) return;
    this.#active.add(events);

    const folder = `run-${++this.#runs}`;
    const directory = {
      'child.mjs': { file: { contents: this.#script } },
      'program.json': { file: { contents: JSON.stringify(program) } },
    };
    await container.mount({ [folder]: { directory } });
    const process = await container.spawn('node', ['child.mjs', 'program.json'], {
      cwd: folder,
      // Temporary files go with the folder, so that the next run starts clean.
      env: { TMPDIR: `${container.workdir}/${folder}` },
    });
    await readEvents(process, events);
    await container.fs.rm(folder, { recursive: true, force: true });
  }

  /** A busy loop can survive `kill()`. Only a teardown is sure to end it, and that ends every run. */
  #discardContainer(): void {
    const text = 'WebContainer was restarted to stop another program. Run this one again.';
    for (const events of this.#active) {
      events.push({ type: 'uncaught', text });
      events.close();
    }
    this.#active.clear();
    void this.#container?.then((container) => container.teardown());
    this.#container = undefined;
  }
}

async function readEvents({ output, exit }: ContainerProcess, events: EventQueue): Promise<void> {
  const decoder = new EventLineDecoder((event) => events.push(event));
  const reader = output.getReader();
  let exited = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const giveUpIfQuiet = (): void => {
    clearTimeout(timer);
    if (exited) timer = setTimeout(() => void reader.cancel(), QUIET_AFTER_EXIT_MS);
  };
  const noteExit = (): void => {
    exited = true;
    if (!decoder.ended) giveUpIfQuiet();
  };
  exit.then(noteExit, noteExit);

  while (!decoder.ended) {
    const { value, done } = await reader.read();
    if (done) break;
    decoder.push(value);
    giveUpIfQuiet();
  }
  clearTimeout(timer);
  decoder.flush();
  const code = await exit;
  if (code !== 0 || !decoder.ended) {
    events.push({ type: 'uncaught', text: `Node ended with code ${code}.` });
  }
}
