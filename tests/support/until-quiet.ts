import { setTimeout as delay } from 'node:timers/promises';

/**
 * Waits until a server's count of requests has stood still for a second. Playwright's `networkidle`
 * may never come once an editor is open, since it can miss the end of a short-lived worker's script.
 */
export async function untilQuiet(count) {
  for (let before; before !== count(); await delay(1000)) before = count();
}
