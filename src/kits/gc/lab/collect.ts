import { host } from '../../../runtime/host.ts';
import { nextTurn, Sentinel } from './sentinel.ts';
import { takeCensus, trace } from './watch.ts';

const NO_COLLECTION =
  'This engine did not collect garbage when provoked, so the run cannot show what would have survived. No engine is obliged to. Run it again, or try another browser.';

let queue: Promise<unknown> = Promise.resolve();

/**
 * Provokes a full collection, and waits for its finalizers. If the engine will not collect, the run
 * is marked inconclusive and the promise rejects.
 */
export function collect(): Promise<void> {
  // A collection that is under way may have already seen what this caller has just dropped.
  const collection = queue.then(collectNow);
  queue = collection.catch(() => {});
  host().annotate?.(collection, { isCollection: true });
  return collection;
}

async function collectNow(): Promise<void> {
  trace({ type: 'collection-began' });
  // Engines collect young objects apart from old ones. The last two sentinels grow old while the
  // first two die, so only a full collection can take them. There are two of those because the first
  // may fall to a collection that began before this call.
  const sentinels = [new Sentinel(), new Sentinel(), new Sentinel(), new Sentinel()];
  for (const sentinel of sentinels) {
    if (await sentinel.dropAndAwaitCollection()) continue;
    trace({ type: 'collection-abandoned' });
    host().inconclusive(NO_COLLECTION);
    throw new Error('collect() could not provoke a collection.');
  }
  // The program's own registries are called back in tasks of their own.
  await nextTurn();
  takeCensus();
  trace({ type: 'collection-ended' });
}
