// The worker in which a program runs in the browser.
import '../core/with-resolvers.ts';
import { executeThread } from '../core/execute-thread.ts';
import { install } from '../core/execute.ts';
import type { Platform, ThreadReply, ThreadStart } from '../core/platform.ts';
import type { Program } from '../program.ts';
import { batchSteps } from './batch-steps.ts';
import { load, warmUp } from './load.ts';
import type { WorkerRole } from './messages.ts';
import { PendingWork } from './pending-work.ts';
import { linkOver, signalFrame, startThread } from './threads.ts';

/** Cut short, since an engine may quote a `data:` URL with the whole program in it. */
const fail = (error: unknown): void =>
  signalFrame({ lab: 'failed', reason: `${error}`.slice(0, 120) });

function createPlatform(send: Platform['send']): Platform {
  const work = new PendingWork();
  let marker: { promise: Promise<never>; arrived: () => void } | undefined;

  /** Rejections are reported in order, so once ours has been, so have all of the program's. */
  const rejectionsReported = (): Promise<void> =>
    new Promise((arrived) => (marker = { promise: Promise.reject(), arrived }));

  return {
    send,
    load,
    work,
    onUncaught(listener) {
      addEventListener('error', (event) => {
        event.preventDefault();
        listener(event.error ?? event.message, 'error');
      });
      addEventListener('unhandledrejection', (event) => {
        event.preventDefault();
        if (event.promise === marker?.promise) marker.arrived();
        else listener(event.reason, 'rejection', event.promise);
      });
    },
    async idle() {
      let finished;
      do {
        await work.drained();
        ({ finished } = work);
        // Twice, since the last of the work can set off a chain that rejects after our first.
        await rejectionsReported();
        await rejectionsReported();
        // A timer that came and went meanwhile may have rejected after both.
      } while (!work.empty || work.finished !== finished);
    },
    startThread,
  };
}

function runProgram(port: MessagePort): void {
  // Bound before the program can patch it.
  const reply = batchSteps(port.postMessage.bind(port));
  const end = (): void => reply({ type: 'end' });
  const onStart = (): void => reply({ type: 'started' });
  self.close = end;
  let installed: ReturnType<typeof install> | undefined;
  // A spare is first sent a program that has an environment and no entry.
  port.onmessage = ({ data: program }: MessageEvent<Program>) => {
    installed ??= install(program, { ...createPlatform(reply), onStart });
    if (program.entry) installed.then((run) => run(program)).then(end, fail);
  };
}

function runThread(port: MessagePort): void {
  const link = linkOver(port);
  self.close = () => link.post({ type: 'end' } satisfies ThreadReply);
  link.listen(
    (start) => void executeThread(start as ThreadStart, link, createPlatform).catch(fail),
  );
}

warmUp().then(() => signalFrame({ lab: 'ready' }), fail);

addEventListener(
  'message',
  ({ data: role, ports: [port] }: MessageEvent<WorkerRole>) => {
    if (port) (role === 'thread' ? runThread : runProgram)(port);
  },
  { once: true },
);
