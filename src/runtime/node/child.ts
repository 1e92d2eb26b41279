// The process in which a program runs on Node. It reads the program from the file named by its
// argument, or from standard input. The program's threads run this script too.
import './with-resolvers.ts';
import { once } from 'node:events';
import { createReadStream, writeSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { json } from 'node:stream/consumers';
import { runInThisContext } from 'node:vm';
import { parentPort, Worker } from 'node:worker_threads';
import { executeThread } from '../core/execute-thread.ts';
import { execute } from '../core/execute.ts';
import type { Platform } from '../core/platform.ts';
import type { Program } from '../program.ts';
import { encodeEventLine, END } from './event-lines.ts';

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

const createPlatform = (send: Platform['send']): Platform => ({
  async load(id, sources) {
    const url = `lab:///${id}`;
    return { url, factories: runInThisContext(`'use strict';[${sources}]`, { filename: url }) };
  },
  builtin: (id) => (isBuiltin(id) ? createRequire(import.meta.url)(id) : undefined),
  send,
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
  startThread({ onReply, onCrash }) {
    const thread = new Worker(new URL(import.meta.url));
    thread
      .on('message', onReply)
      .on('error', (error) => onCrash(String(error)))
      .unref();
    return {
      post: (message) => thread.postMessage(message),
      disconnect: () => void thread.off('message', onReply),
    };
  },
});

if (parentPort) {
  const port = parentPort;
  const [start] = await once(port, 'message');
  const post = (message: unknown): void => port.postMessage(message);
  // Unreferenced, or listening would keep the thread from ever going idle.
  const listen = (listener: (message: unknown) => void): void =>
    port.on('message', listener).unref();
  await executeThread(start, { post, listen }, createPlatform);
} else {
  const platform = createPlatform((event) => writeAll(encodeEventLine(event)));
  const [, , file] = process.argv;
  process.on('exit', () => writeAll(encodeEventLine(END)));
  await execute((await json(file ? createReadStream(file) : process.stdin)) as Program, platform);
}
process.exit(0);
