export { Barrier } from './barrier.ts';
export { Lock } from './lock.ts';
export { Mailbox } from './mailbox.ts';
export { sharedInts } from './memory.ts';
export { giveWay, switchAtLocks, threadId } from './roster.ts';
export { spawn } from './spawn.ts';
