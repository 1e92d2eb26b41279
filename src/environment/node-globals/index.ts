// Node's everyday globals, for a platform that lacks them.
import { define } from '../../runtime/core/patch.ts';
import { realm } from '../realm.ts';
import { EventLoop } from './event-loop.ts';
import { createProcess } from './process.ts';
import { createTimers } from './timers.ts';

const { work } = realm.platform;
if (work) {
  const loop = new EventLoop(work);
  Object.assign(globalThis, createTimers(loop));
  define(globalThis, 'process', createProcess(loop));
  define(globalThis, 'global', globalThis);
}
