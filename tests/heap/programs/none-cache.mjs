// grows: nothing
// No leak: a bounded cache, a WeakMap, and listeners and timers that are removed.
import { EventEmitter } from 'node:events';
import { remember } from './_page-cache.mjs';
import { rounds } from './_rounds.mjs';

const bus = new EventEmitter();
const notes = new WeakMap();
class Job {
  constructor(id) {
    this.id = id;
  }
}
async function handle(id) {
  const job = new Job(id);
  const listener = () => job.id;
  notes.set(job, { job, startedAt: Date.now() });
  bus.on('tick', listener);
  const timer = setTimeout(listener, 600_000);
  await null;
  clearTimeout(timer);
  bus.off('tick', listener);
  remember(id);
}

await rounds(handle, 1000);
