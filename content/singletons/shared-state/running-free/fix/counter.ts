export function vote(votes: Int32Array, readBallot: () => number): void {
  Atomics.add(votes, 0, readBallot());
}
