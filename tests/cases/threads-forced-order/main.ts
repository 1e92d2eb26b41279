import { Lock, sharedInts, spawn } from 'lab/threads';
import { locked, lockedInHalves, unguarded } from './voter.ts';

for (const [vote, voters] of [[unguarded, 2], [locked, 3], [lockedInHalves, 3]] as const) {
  const [votes, lock] = [sharedInts(1), new Lock()];
  await Promise.all(Array.from({ length: voters }, () => spawn(vote, votes, lock)));
  console.log(`${vote.name}: ${votes[0]} of ${voters}`);
}
try {
  spawn(unguarded, sharedInts(1));
} catch (error) {
  console.log(String(error));
}
