// A rejected promise that stays where it was stored, so that later calls get the old failure.
import { lastKnownState, watch } from '../../../environment/inspection/promises.ts';
import { isPromise } from '../../tracer/naming.ts';
import { identityOf, type Slot } from '../accesses.ts';
import { flowApart, lineage, nameOf, type Moment } from '../activations.ts';
import { inOrder, report, type Rule } from '../rule.ts';

interface Store {
  /** The latest read that found nothing there. */
  miss?: Moment;
  /** The latest read that found a promise there. */
  hit?: Moment;
  stored?: { moment: Moment; why: 'miss' | 'chain' };
  /** A later call's read of the rejected promise, and what that was rejected with. */
  seen?: { moment: Moment; stored: Moment; reason: string };
  /** What that call put in its place. */
  successor?: Promise<unknown>;
}

const MOST_SUSPECTS = 100;
const stores = new WeakMap<Slot, Store>();
const suspects = new Map<Slot, Store>();

function reasonOf(promise: Promise<unknown>): string | undefined {
  const [state, reason] = lastKnownState(promise) ?? [];
  return state === 'rejected' ? identityOf(reason) : undefined;
}

export const storedFailure: Rule = {
  read({ slot, value, usage, moment }) {
    const isMiss = value === undefined || value === null;
    if (!isMiss && !isPromise(value)) return;
    const store = stores.get(slot) ?? {};
    stores.set(slot, store);
    store[isMiss ? 'miss' : 'hit'] = moment;
    const { stored } = store;
    const reason = !isMiss && usage !== 'logged' && reasonOf(value);
    if (!reason || !stored || store.seen || suspects.size === MOST_SUSPECTS) return;
    // Only a later call of the code that stored it was hoping for a new attempt.
    const isAnotherCall = lineage(moment.by).some(
      (one) => one.fn === stored.moment.by.fn && one.began > stored.moment.order,
    );
    if (!isAnotherCall || !flowApart(moment.by, stored.moment.by)) return;
    store.seen = { moment, stored: stored.moment, reason };
    suspects.set(slot, store);
  },

  write({ slot, value, moment }) {
    const store = stores.get(slot);
    if (!store) return;
    const follows = (read: Moment | undefined): boolean =>
      read?.turn === moment.turn && lineage(read.by).includes(moment.by);
    const why = follows(store.miss) ? 'miss' : follows(store.hit) ? 'chain' : undefined;
    if (isPromise(value)) watch(value);
    store.stored = why && isPromise(value) ? { moment, why } : undefined;
    if (store.stored?.why === 'chain' && store.seen) {
      store.successor = value as Promise<unknown>;
    } else {
      // The failure has been cleared out, so keeping it for a while was the design.
      store.seen = store.successor = undefined;
      suspects.delete(slot);
    }
  },

  finish() {
    for (const [{ name }, { seen, successor }] of suspects) {
      if (!seen || (successor && reasonOf(successor) !== seen.reason)) continue;
      const outcome = successor
        ? 'What it chained on to that promise failed with the same error.'
        : 'It did not replace the promise, so there was no new attempt.';
      report(seen.stored.at, {
        kind: 'stored-failure',
        summary: `A rejected promise stayed in ${name}, and a later call got the old failure.`,
        events: inOrder(
          [
            seen.stored,
            `${nameOf(seen.stored.by)} stored a promise in ${name}, which was then rejected.`,
          ],
          [seen.moment, `A later call read it. ${outcome}`],
        ),
        step: seen.moment.step,
      });
    }
  },
};
