import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EventQueue } from '../event-queue.ts';
import type { RunEvent } from '../events.ts';
import type { Program } from '../program.ts';
import { EventLineDecoder } from './event-lines.ts';

const NODE_FLAGS = [
  '--max-old-space-size=512',
  // Node can deadlock as it exits, if a background compilation is waiting for a collection
  // (nodejs/node#54918). The memory pressure of lab/gc invites that.
  '--no-concurrent-recompilation',
  '--no-concurrent-sparkplug',
];

/** Runs a program in a new Node process. `script` is the path of `child.ts`, bundled. */
export function runInChild(
  script: string,
  program: Program,
  signal: AbortSignal,
): AsyncIterable<RunEvent> {
  const events = new EventQueue();
  // A folder of its own, so that files which the program writes do not outlive it.
  const folder = mkdtempSync(join(tmpdir(), 'lifecycle-lab-run-'));
  const child = spawn(process.execPath, [...NODE_FLAGS, script], {
    cwd: folder,
    env: { ...process.env, TMPDIR: folder },
    signal,
    killSignal: 'SIGKILL',
  });
  let diagnostics = '';
  child.stderr.on('data', (chunk) => (diagnostics = `${diagnostics}${chunk}`.slice(0, 10_000)));
  child.on('error', (error) => (diagnostics += error.message));
  // A process stopped before it has read its program closes the pipe; `close` reports the rest.
  child.stdin.on('error', () => {}).end(JSON.stringify(program));

  const decoder = new EventLineDecoder((event) => events.push(event));
  child.stdout.setEncoding('utf8').on('data', (chunk: string) => decoder.push(chunk));
  child.on('close', (code) => {
    decoder.flush();
    rmSync(folder, { recursive: true, force: true });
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
