import { giveWay, type Barrier } from 'lab/threads';
import { vote } from './counter.ts';

export function voteFreely(votes: Int32Array, start: Barrier): void {
  const readBallot = () => 1;
  // Or else one thread might finish before the other had started.
  start.wait();
  for (let i = 0; i < 2_000_000; i++) vote(votes, readBallot);
}

/** For the check: one vote, interrupted while its ballot is read. */
export function voteUnluckily(votes: Int32Array): void {
  vote(votes, () => {
    giveWay();
    return 1;
  });
}
