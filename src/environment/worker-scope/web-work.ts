import { patch } from '../../runtime/core/patch.ts';
import type { WorkCount } from '../../runtime/core/platform.ts';

/** Nothing tells a stream that the browser is still filling from one that will never be filled. */
const STREAM_PATIENCE_MS = 1000;

/** Keeps the run alive for the kinds of work that `PendingWork` leaves out. */
export function countWebWork(work: WorkCount): void {
  const hold = (): (() => void) => work.hold(STREAM_PATIENCE_MS);
  const count = (owner: object | undefined, methods: string): void => {
    for (const method of methods.split(' ')) {
      patch<object, Promise<unknown>>(owner, method, (call) => call().finally(hold()));
    }
  };
  const prototypeOf = (type: string): object | undefined =>
    Reflect.get(globalThis, type)?.prototype;

  count(ReadableStream.prototype, 'pipeTo cancel');
  count(prototypeOf('ReadableStreamDefaultReader'), 'read cancel');
  count(prototypeOf('ReadableStreamBYOBReader'), 'read cancel');
  count(prototypeOf('WritableStreamDefaultWriter'), 'write close abort');
  count(WritableStream.prototype, 'close abort');
  const iterator = new ReadableStream().values?.();
  count(iterator && Object.getPrototypeOf(iterator), 'next return');
  count(Request.prototype, 'arrayBuffer blob bytes formData json text');
  count(Response.prototype, 'formData');
  count(prototypeOf('LockManager'), 'request query');
  countBroadcasts(hold);
}

/** A message is awaited by each open channel of its name. */
function countBroadcasts(hold: () => () => void): void {
  const awaited = new Map<BroadcastChannel, (() => void)[]>();
  const { addEventListener } = EventTarget.prototype;

  globalThis.BroadcastChannel = new Proxy(BroadcastChannel, {
    construct(...call) {
      const channel: BroadcastChannel = Reflect.construct(...call);
      awaited.set(channel, []);
      addEventListener.call(channel, 'message', () => awaited.get(channel)?.shift()?.());
      return channel;
    },
  });
  patch<BroadcastChannel>(BroadcastChannel.prototype, 'postMessage', (post, sender) => {
    post();
    for (const [channel, holds] of awaited) {
      if (channel !== sender && channel.name === sender.name) holds.push(hold());
    }
  });
  patch<BroadcastChannel>(BroadcastChannel.prototype, 'close', (close, channel) => {
    close();
    for (const release of awaited.get(channel) ?? []) release();
    awaited.delete(channel);
  });
}
