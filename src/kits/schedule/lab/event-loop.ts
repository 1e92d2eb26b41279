import { innerTimer } from '../../../runtime/host.ts';

/** Waits on the real event loop, on behalf of the explorer. */
export interface EventLoop {
  /** Resolves once every promise callback that can run has run. */
  settle(): Promise<void>;
  sleep(milliseconds: number): Promise<void>;
  close(): void;
}

const doNothing = (): void => {};

export function openEventLoop(): EventLoop {
  const startTimer = setTimeout;
  // A message arrives only after the microtask queue is empty, and without a timer's 4 ms delay.
  const { port1, port2 } = new MessageChannel();
  // A run ends when no timer is pending, and a message in flight does not count as one.
  const keepAlive = setInterval(innerTimer(doNothing), 1000);
  let onSettled = doNothing;
  port1.onmessage = () => onSettled();
  return {
    settle: () =>
      new Promise((resolve) => {
        onSettled = resolve;
        port2.postMessage(0);
      }),
    sleep: (milliseconds) =>
      new Promise((resolve) => startTimer(innerTimer(resolve), milliseconds)),
    close() {
      clearInterval(keepAlive);
      port1.close();
    },
  };
}
