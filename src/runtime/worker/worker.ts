// The worker in which a program runs in the browser.
import { executeThread } from '../core/execute-thread.ts';
import { execute } from '../core/execute.ts';
import type { Platform } from '../core/platform.ts';
import type { ThreadReply, ThreadStart } from '../core/threads.ts';
import type { WorkerReply, WorkerRequest, WorkerRole } from './messages.ts';
import { PendingWork } from './pending-work.ts';
import { linkOver, startThread } from './threads.ts';

const load: Platform['load'] = async (_id, sources) => {
  const source = new Blob([`export default [${sources}]`], { type: 'text/javascript' });
  const url = URL.createObjectURL(source);
  const { default: factories } = await import(url);
  URL.revokeObjectURL(url);
  return { url, factories };
};

function createPlatform(send: Platform['send']): Platform {
  const work = new PendingWork();
  let marker: { promise: Promise<never>; arrived: () => void } | undefined;

  /** Rejections are reported in order, so once ours has been, so have all of the program's. */
  const rejectionsReported = (): Promise<void> =>
    new Promise((arrived) => (marker = { promise: Promise.reject(), arrived }));

  return {
    send,
    load,
    onUncaught(listener) {
      addEventListener('error', (event) => {
        event.preventDefault();
        listener(event.error ?? event.message, 'error');
      });
      addEventListener('unhandledrejection', (event) => {
        event.preventDefault();
        if (event.promise === marker?.promise) marker.arrived();
        else listener(event.reason, 'rejection');
      });
    },
    async idle() {
      do {
        await work.drained();
        await rejectionsReported();
      } while (!work.empty);
    },
    startThread,
  };
}

function runProgram(port: MessagePort): void {
  // Bound before the program can patch it.
  const reply: (message: WorkerReply) => void = port.postMessage.bind(port);
  port.onmessage = async ({ data }: MessageEvent<WorkerRequest>) => {
    const end = (): void => reply({ type: 'end' });
    self.close = end;
    try {
      await execute(data, createPlatform(reply));
    } catch (error) {
      reply({ type: 'uncaught', text: `This browser could not load the program. ${error}` });
    }
    end();
  };
}

function runThread(port: MessagePort): void {
  const link = linkOver(port);
  self.close = () => link.post({ type: 'end' } satisfies ThreadReply);
  link.listen((start) => void executeThread(start as ThreadStart, link, createPlatform));
}

// A worker's first import is its slowest, so make it while waiting for a program.
void load('', []);

addEventListener(
  'message',
  ({ data: role, ports: [port] }: MessageEvent<WorkerRole>) => {
    if (port) (role === 'thread' ? runThread : runProgram)(port);
  },
  { once: true },
);
