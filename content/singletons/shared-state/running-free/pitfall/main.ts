import { Barrier, sharedInts, spawn } from 'lab/threads';
import { voteFreely } from './voters.ts';

const votes = sharedInts(1);
const start = new Barrier(2);

await Promise.all([
  spawn(voteFreely, votes, start),
  spawn(voteFreely, votes, start),
]);
console.log(`4000000 votes cast, ${votes[0]} counted`);
console.log(`${4_000_000 - votes[0]} lost`);
