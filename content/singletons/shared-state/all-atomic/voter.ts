import { giveWay } from 'lab/threads';

export function vote(votes: Int32Array): void {
  const seen = Atomics.load(votes, 0);
  giveWay();
  Atomics.store(votes, 0, seen + 1);
}
