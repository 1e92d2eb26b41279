// Node runs an `unhandledRejection` listener in the frame in which the promise was rejected. Nothing
// gives an async function its own promise, so rejections are told apart by their reason and order.
import { realm } from '../realm.ts';
import { currentFrame, queueJob, within, type Frame } from './frames.ts';

interface Rejection {
  frame: Frame;
  /** A callback got the reason in this frame. If it was the engine's, it rejected another promise. */
  isPassedOn: boolean;
}

/** Rejections are reported in order, so when one with this reason is, all that it lists have been. */
class Reported extends Set<Rejection> {}

const reject = Promise.reject.bind(Promise);

const byReason = new Map<unknown, Set<Rejection>>();
const handled = new WeakSet<object>();
let newest: Reported | undefined;

/** Call just before a promise is rejected with `reason`, which it gives back. */
export function noteRejection(reason: unknown, isPassedOn = false): unknown {
  const rejection = { frame: currentFrame(), isPassedOn };
  byReason.set(reason, (byReason.get(reason) ?? new Set<Rejection>()).add(rejection));
  if (!newest) {
    newest = new Reported();
    queueJob(() => {
      void reject(newest);
      newest = undefined;
    });
  }
  newest.add(rejection);
  return reason;
}

/** Call when a callback of `promise` is about to get its `reason`. */
export function noteHandled(promise: object, reason: unknown): void {
  if (!handled.has(promise)) takeOldest(reason);
  handled.add(promise);
  noteRejection(reason, true);
}

function takeOldest(reason: unknown): Rejection | undefined {
  const rejections = byReason.get(reason);
  for (const rejection of rejections ?? []) {
    if (!rejection.isPassedOn && rejections?.delete(rejection)) return rejection;
  }
  return undefined;
}

function forget(reported: Reported): void {
  for (const [reason, rejections] of byReason) {
    for (const rejection of rejections) if (reported.has(rejection)) rejections.delete(rejection);
    if (rejections.size === 0) byReason.delete(reason);
  }
  // A browser may hold on to a rejected promise, and so to this.
  reported.clear();
}

export function reportRejectionsInTheirFrames(): void {
  const { uncaught } = realm;
  realm.uncaught = (error, kind, promise) => {
    if (kind !== 'rejection') return uncaught(error, kind, promise);
    if (error instanceof Reported) return forget(error);
    const rejection = takeOldest(error) ?? [...(byReason.get(error) ?? [])].at(-1);
    within(rejection?.frame, () => uncaught(error, kind, promise));
  };
}
