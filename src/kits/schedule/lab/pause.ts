import { innerTimer } from '../../../runtime/host.ts';
import { runningExecution } from './intercept.ts';

/**
 * A switch point: any other task may run before this one goes on. It stands for slow work, or for
 * a place where a thread could be interrupted. `label` names what happens next, as in
 * `await pause('connect')`. Outside `explore()` it waits for one timer tick.
 */
export function pause(label?: string): Promise<void> {
  const execution = runningExecution();
  return new Promise((resolve) => {
    if (execution) execution.park(resolve, label === undefined ? undefined : String(label));
    else setTimeout(innerTimer(resolve), 0);
  });
}
