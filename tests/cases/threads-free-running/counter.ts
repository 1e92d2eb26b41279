import type { Barrier, Lock } from 'lab/threads';

export function count(counts: Int32Array, tools: { lock: Lock; barrier: Barrier }): number[] {
  const totals = [];
  for (let round = 0; round < 3; round++) {
    tools.barrier.wait();
    for (let turn = 0; turn < 2000; turn++) tools.lock.run(() => counts[0]++);
    tools.barrier.wait();
    totals.push(counts[0]);
  }
  return totals;
}
