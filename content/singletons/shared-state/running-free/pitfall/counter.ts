export function vote(votes: Int32Array, readBallot: () => number): void {
  votes[0] += readBallot();
}
