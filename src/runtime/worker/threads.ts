import type { ThreadLink } from '../host.ts';
import type { PlatformThread, ThreadListeners, ThreadReply } from '../core/platform.ts';
import type { WorkerSignal } from './messages.ts';
import { postToPort } from './pending-work.ts';

// Taken before the program can patch it.
export const signalFrame: (signal: WorkerSignal, options?: StructuredSerializeOptions) => void =
  self.postMessage.bind(self);

/** A new listener replaces the last. */
export function linkOver(port: MessagePort): ThreadLink {
  return {
    post: (message) => postToPort.call(port, message),
    listen: (listener) => void (port.onmessage = ({ data }) => listener(data)),
  };
}

/**
 * Asks the frame for a worker, which it ends with the run. A nested worker would be simpler, but in
 * Firefox `new Worker()` inside a worker sometimes never returns.
 */
export function startThread({ onReply }: ThreadListeners): PlatformThread {
  const { port1, port2 } = new MessageChannel();
  signalFrame({ lab: 'thread' }, { transfer: [port2] });
  const { post, listen } = linkOver(port1);
  listen((reply) => onReply(reply as ThreadReply));
  return { post, disconnect: () => port1.close() };
}
