import { prepareToRun } from '../../services/programs.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';

/** What only the playground has: it starts in the editor, and opens links that carry code. */
export function playground(view: SandboxView): void {
  const { model, notices, root } = view;
  if (model.description.kind !== 'playground') return;
  // Not left to the editor, which waits for the link.
  void prepareToRun();

  async function open(fragment: string): Promise<boolean> {
    notices.clear('link');
    const links = await notices.attempt(
      'What opens this link',
      () => import('./link.ts'),
      () => model.awaitCode(open(fragment)),
    );
    return (await links?.openLink(view, fragment)) ?? false;
  }

  async function followAddress(): Promise<void> {
    if (location.hash.includes('=')) await model.awaitCode(open(location.hash));
    model.firstTab.edit();
  }

  model.firstTab.savedEdits.writes.add((problem) => {
    // Left in the address, the link would open over the reader's edits at the next reload.
    if (location.hash && !problem) {
      history.replaceState(null, '', location.pathname + location.search);
    }
  });
  addEventListener('hashchange', () => {
    if (location.hash.includes('=')) root.scrollIntoView({ block: 'nearest' });
    void followAddress();
  });
  void followAddress();
}
