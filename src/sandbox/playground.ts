import { decodeLink, LinkError } from '../reader/code-link.ts';
import type { LabSandbox } from './lab-sandbox.ts';

/** What only the playground has: it opens links that carry code. */
export async function setUpPlayground(sandbox: LabSandbox): Promise<void> {
  sandbox.pane.workspace.onChange(() => {
    // Left in the address, the link would open over the reader's edits at the next reload.
    if (location.hash && sandbox.savedEdits.saved) {
      history.replaceState(null, '', location.pathname + location.search);
    }
  });
  addEventListener('hashchange', () => {
    if (location.hash.includes('=')) sandbox.scrollIntoView();
    void openLink(sandbox);
  });
  await openLink(sandbox);
  sandbox.pane.edit({ focus: false });
}

async function openLink(sandbox: LabSandbox): Promise<void> {
  sandbox.notices.clear('link');
  try {
    const linked = await decodeLink(location.hash);
    if (!linked) return;
    sandbox.savedEdits.borrow(() =>
      sandbox.replaceCode(linked.files, 'The code from the link has replaced yours.'),
    );
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    sandbox.notices.show('link', { text: error.message, tone: 'problem' });
  }
}
