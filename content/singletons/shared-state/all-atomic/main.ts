import { sharedInts, spawn } from 'lab/threads';
import { vote } from './voter.ts';

const votes = sharedInts(1);
votes[0] = 10;

await Promise.all([1, 2, 3].map(() => spawn(vote, votes)));
console.log(votes[0]);
