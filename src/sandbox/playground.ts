import { filesProblem } from '../compiler/files.ts';
import { button, required } from '../dom/element.ts';
import { decodeLink, encodeLink, LinkError } from '../reader/code-link.ts';
import type { LabSandbox } from './lab-sandbox.ts';

/** What only the playground has: links that carry code. */
export async function setUpPlayground(sandbox: LabSandbox): Promise<void> {
  required(sandbox, '.lab-toolbar').append(button('Share', () => void share(sandbox)));
  addEventListener('hashchange', () => void openLink(sandbox));
  await openLink(sandbox);
  sandbox.pane.edit({ focus: false });
}

async function openLink(sandbox: LabSandbox): Promise<void> {
  sandbox.notices.clear('link');
  try {
    const linked = await decodeLink(location.hash);
    if (linked) sandbox.replaceCode(linked.files, 'The code from the link has replaced yours.');
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    sandbox.notices.show('link', { text: error.message, tone: 'problem' });
  }
}

async function share({ pane, notices }: LabSandbox): Promise<void> {
  const { files } = pane.workspace;
  const problem = filesProblem(files);
  if (problem) return notices.show('link', { text: problem, tone: 'problem' });

  history.replaceState(null, '', await encodeLink({ files }));
  try {
    await navigator.clipboard.writeText(location.href);
    notices.show('link', { text: 'A link to this code is on your clipboard.' });
  } catch {
    notices.show('link', { text: 'A link to this code is in the address bar.' });
  }
}
