import { deviceStore } from '../reader/device-store.ts';
import { reachedNow, writeSolved } from '../reader/progress.ts';
import type { LabSandbox } from './lab-sandbox.ts';

/** A challenge is solved when the reader's own code passes. Running the Fix tab does not count. */
export function recordWhenSolved(sandbox: LabSandbox): void {
  const { kind, sample } = sandbox.dataset;
  if (kind !== 'challenge' || !sample) return;
  new MutationObserver(() => {
    if (sandbox.dataset.verdict !== 'pass' || sandbox.pane !== sandbox.panes[0]) return;
    writeSolved(deviceStore, reachedNow(sample));
    dispatchEvent(new Event('lab-progress'));
  }).observe(sandbox, { attributeFilter: ['data-verdict'] });
}
