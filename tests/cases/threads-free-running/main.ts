import { Barrier, Lock, sharedInts, spawn } from 'lab/threads';
import { count } from './counter.ts';

const counts = sharedInts(1);
const tools = { lock: new Lock(), barrier: new Barrier(3) };
for (const totals of await Promise.all([1, 2, 3].map(() => spawn(count, counts, tools)))) {
  console.log(totals);
}
