import { giveWay, type Lock } from 'lab/threads';

export function unguarded(votes: Int32Array): void {
  const seen = votes[0];
  giveWay();
  votes[0] = seen + 1;
}

export function locked(votes: Int32Array, lock: Lock): void {
  lock.run(() => unguarded(votes));
}

export function lockedInHalves(votes: Int32Array, lock: Lock): void {
  const seen = lock.run(() => votes[0]);
  giveWay();
  lock.run(() => (votes[0] = seen + 1));
}
