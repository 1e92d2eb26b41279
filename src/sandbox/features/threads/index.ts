import { isolators } from '../../services/runtimes.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';
import { readPlace } from './place-record.ts';

/** On a host without the isolation headers, reloads the page once through a service worker that adds them. */
export function threads(view: SandboxView): void {
  isolators.push(async (signal, announce) => {
    if (view.model.codeTab.run?.signal !== signal) return;
    await (await import('./reload.ts')).reloadIsolated(view, signal, announce);
  });
  if (readPlace()?.sandbox === view.root.id) {
    void view.notices.attempt('What resumes your run', async () =>
      (await import('./reload.ts')).resume(view),
    );
  }
}
