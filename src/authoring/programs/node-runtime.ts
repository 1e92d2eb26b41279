import { mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleScript } from './bundle-script.ts';
import type { Program } from '../../runtime/program.ts';
import type { Runtime, RuntimeEvent } from '../../runtime/runtime.ts';
import { runInChild } from '../../runtime/node/run-in-child.ts';

let bundled: string | undefined;

/** Runs each program in a Node process of its own. It is no sandbox: use it on trusted code. */
export class NodeRuntime implements Runtime, Disposable {
  readonly #folder = mkdtempDisposableSync(join(tmpdir(), 'lifecycle-lab-'));
  readonly #script = join(this.#folder.path, 'child.mjs');

  constructor() {
    // Bundled once: stripping types from each source file would double the cost of every run.
    bundled ??= bundleScript('src/runtime/node/child.ts', 'node');
    writeFileSync(this.#script, bundled);
  }

  run(program: Program, signal: AbortSignal): AsyncIterable<RuntimeEvent> {
    return runInChild(this.#script, program, signal);
  }

  [Symbol.dispose](): void {
    this.#folder.remove();
  }
}
