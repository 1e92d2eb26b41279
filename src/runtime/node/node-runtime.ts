import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { bundleScript } from '../bundle-script.ts';
import { EventQueue } from '../event-queue.ts';
import type { RunEvent } from '../events.ts';
import type { Program } from '../program.ts';
import type { Runtime } from '../runtime.ts';
import { decodeEventLine } from './event-lines.ts';

const HEAP_LIMIT = '--max-old-space-size=512';

/** Runs each program in a Node process of its own. It is no sandbox: use it on trusted code. */
export class NodeRuntime implements Runtime, Disposable {
  readonly #folder = mkdtempSync(join(tmpdir(), 'lifecycle-lab-'));
  readonly #script = join(this.#folder, 'child.mjs');

  constructor() {
    // Bundled once: stripping types from each source file would double the cost of every run.
    writeFileSync(this.#script, bundleScript('src/runtime/node/child.ts', 'node'));
  }

  run(program: Program, signal: AbortSignal): AsyncIterable<RunEvent> {
    const events = new EventQueue();
    const child = spawn(process.execPath, [HEAP_LIMIT, this.#script], {
      cwd: this.#folder,
      signal,
      killSignal: 'SIGKILL',
    });
    let diagnostics = '';
    child.stderr.on('data', (chunk) => (diagnostics = `${diagnostics}${chunk}`.slice(0, 10_000)));
    child.on('error', (error) => (diagnostics += error.message));
    // A process stopped before it has read its program closes the pipe; `close` reports the rest.
    child.stdin.on('error', () => {}).end(JSON.stringify(program));

    createInterface(child.stdout).on('line', (line) => events.push(decodeEventLine(line)));
    child.on('close', (code) => {
      if (code !== 0 && !signal.aborted) {
        const text = diagnostics.includes('out of memory')
          ? 'The program ran out of memory.'
          : `Node ended with code ${code}.\n${diagnostics}`;
        events.push({ type: 'uncaught', text });
      }
      events.close();
    });
    return events;
  }

  [Symbol.dispose](): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
