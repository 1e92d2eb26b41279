// Who has locked each stream. A lock that no script took is the platform's, as for a pipe.
import { patch } from '../../runtime/core/patch.ts';
import { HOW } from '../wording.ts';
import { link } from './links.ts';

/** By a reader, a writer or an iterator, until it lets go. */
export const locks = new WeakMap<object, { stream: object; isOver?: boolean }>();
const lockedInSight = new WeakMap<object, { isOver?: boolean }>();

export function noteLocks(): void {
  patch(ReadableStream.prototype, 'getReader', acquire);
  patch(WritableStream.prototype, 'getWriter', acquire);
  patch(ReadableStreamDefaultReader.prototype, 'releaseLock', release);
  patch(WritableStreamDefaultWriter.prototype, 'releaseLock', release);
}

/** `call` locks the stream, and gives what holds the lock. */
export function acquire(call: () => object, stream: object): object {
  const holder = call();
  const lock = { stream, isOver: false };
  locks.set(holder, lock);
  lockedInSight.set(stream, lock);
  link(holder, stream, { label: 'stream', how: HOW.lockedStream, endsWith: lock });
  return holder;
}

export function release(call: () => unknown, holder: object): unknown {
  const lock = locks.get(holder);
  if (lock) lock.isOver = true;
  locks.delete(holder);
  return call();
}

export function isLockedByPlatform(stream: { locked: boolean }): boolean {
  return stream.locked && lockedInSight.get(stream)?.isOver !== false;
}

/** A pipe unlocks both of its ends when it is over. A later lock that is in sight is not the pipe's. */
export function whileLocked(...ends: WeakRef<{ locked: boolean }>[]): () => boolean {
  const before = ends.map((end) => lockedInSight.get(end.deref() as object));
  return () =>
    ends.every((end, index) => {
      const stream = end.deref();
      return stream?.locked && lockedInSight.get(stream) === before[index];
    });
}
