// Reading an iterator uses it up, so each one that may be printed has a twin that is read instead.
import { define, patch } from '../../runtime/core/patch.ts';
import { peek, realm } from '../realm.ts';

interface Twin {
  iterator: IterableIterator<unknown>;
  /** Absent once the iterator is done, when it no longer holds its collection. */
  restart?(): IterableIterator<unknown>;
  inPairs: boolean;
}

const twins = new WeakMap<object, Twin>();

export function noteIterators(): void {
  // One that goes straight into a loop or a spread is never printed, and is best left fast.
  if (!realm.program.environment?.keepsIterators) return;

  for (const empty of [new Map(), new Set()]) {
    const native = Object.getPrototypeOf(empty.keys());
    const twinned = Object.create(native);
    define(twinned, 'next', function next(this: object) {
      const result = native.next.call(this);
      const twin = twins.get(this);
      if (twin?.iterator.next().done) delete twin.restart;
      return result;
    });
    for (const method of ['keys', 'values', 'entries']) {
      patch<object, IterableIterator<unknown>>(Object.getPrototypeOf(empty), method, (restart) => {
        const iterator = Object.setPrototypeOf(restart(), twinned);
        twins.set(iterator, { iterator: restart(), restart, inPairs: method === 'entries' });
        return iterator;
      });
    }
  }
  peek.entries = remainingEntries;
}

function remainingEntries(iterator: object): [unknown[], boolean] {
  const twin = twins.get(iterator);
  if (!twin) return [[peek.unknown], false];
  if (!twin.restart) return [[], twin.inPairs];

  const left = [...twin.iterator];
  // What is left is always the end of the collection, however that has changed.
  const passed = [...twin.restart()].length - left.length;
  twin.iterator = twin.restart();
  for (let count = 0; count < passed; count++) twin.iterator.next();
  return [twin.inPairs ? left.flat() : left, twin.inPairs];
}
