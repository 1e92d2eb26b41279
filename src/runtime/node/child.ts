// The process in which a program runs on Node. It reads the program from standard input.
import { writeSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { runInThisContext } from 'node:vm';
import { execute } from '../core/execute.ts';
import type { Platform } from '../core/platform.ts';
import type { Program } from '../program.ts';
import { encodeEventLine } from './event-lines.ts';

/** Synchronous, so that output arrives even when an endless loop follows it. */
function writeAll(text: string): void {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
  }
}

const platform: Platform = {
  async load(id, code) {
    const url = `lab:///${id}`;
    return { url, factory: runInThisContext(`'use strict';(${code})`, { filename: url }) };
  },
  send: (event) => writeAll(encodeEventLine(event)),
  onUncaught(listener) {
    process.on('uncaughtException', (error) => listener(error, 'error'));
    process.on('unhandledRejection', (reason) => listener(reason, 'rejection'));
  },
  idle: () =>
    new Promise((resolve) => {
      process.once('beforeExit', () => resolve());
      // Node fires `beforeExit` again only if the event loop has had another turn.
      setImmediate(() => {});
    }),
};

await execute((await json(process.stdin)) as Program, platform);
process.exit(0);
