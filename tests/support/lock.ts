import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

/** Does `work` while no other caller, in any process, holds the lock at `file`. */
export async function withLock(file, work) {
  while (!create(file)) {
    // One waiter at a time looks, or a second could remove the lock that the first has just taken.
    if (isAbandoned(file)) {
      await withLock(`${file}-clearing`, () => isAbandoned(file) && rmSync(file));
    } else await setTimeout(100);
  }
  try {
    return await work();
  } finally {
    rmSync(file);
  }
}

function create(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** Whether the process that holds the lock has ended, as after Ctrl+C. */
function isAbandoned(file) {
  try {
    const holder = Number(readFileSync(file, 'utf8'));
    // Signal 0 sends nothing, and only asks whether the process is there.
    if (holder) process.kill(holder, 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}
