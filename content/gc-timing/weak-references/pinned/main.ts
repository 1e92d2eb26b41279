import { collect } from 'lab/gc';

const remember = () => new WeakRef({ text: 'here' });
const note = remember();
const look = () => note.deref()?.text ?? 'gone';

const atOnce = look();
await Promise.resolve();
const afterPromise = look();
await collect(); // Waits on timers, while the collector runs.
console.log(atOnce, afterPromise, look());
