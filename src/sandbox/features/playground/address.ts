import { decodeLink, type LinkedCode } from '../../../reader/code-link.ts';
import { PLAYGROUND } from '../../../reader/drafts.ts';
import { hasLink, LinkError } from '../../../reader/packed-json.ts';
import { isRecord } from '../../../reader/shapes.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';
import type { Projects } from './projects.ts';

/**
 * Keeps the address and the code in step. A link's code is in the fragment. The project in view is in
 * the history entry, so each browser tab reloads its own, and an address that is copied names none.
 */
export function followAddress(
  view: SandboxView,
  projects: Projects,
  typed: boolean,
): Promise<boolean> {
  const { model, notices, root } = view;
  const { savedEdits, workspace } = model.firstTab;

  function record(method: 'pushState' | 'replaceState'): void {
    const url = new URL(location.href);
    url.searchParams.delete('project');
    if (hasLink()) url.hash = '';
    const project = projects.current.place;
    // Safari refuses more than a few of these a second.
    if (url.href === location.href && history.state?.project === project) return;
    history[method]({ project }, '', url);
  }

  const found = typed || openAsked(view, projects);
  if (!hasLink()) record('replaceState');
  // Left in the address, the link would open in place of the reader's project at the next reload.
  savedEdits.writes.add((problem) => problem || record('replaceState'));
  workspace.changes.add((change) => {
    if (change === 'opened' && !projects.showsLink)
      record(hasLink() ? 'pushState' : 'replaceState');
  });
  addEventListener('hashchange', () => {
    if (!hasLink()) return void projects.open(history.state?.project);
    root.scrollIntoView({ block: 'nearest' });
    void model.awaitCode(openLink(location.hash));
  });
  return hasLink() ? openLink(location.hash) : Promise.resolve(found);

  /** False if the link fails, or a newer one follows. */
  async function openLink(fragment: string): Promise<boolean> {
    notices.clear('link');
    try {
      const linked = await decodeLink(fragment);
      if (hasLink() && location.hash !== fragment) return false;
      if (linked) showLink(view, projects, linked);
      return true;
    } catch (error) {
      const text =
        error instanceof LinkError ? error.message : `This link cannot be opened. ${error}`;
      notices.show('link', { text, tone: 'problem' });
      return false;
    }
  }
}

/** False if the address names a project that is not here. */
function openAsked({ notices }: SandboxView, projects: Projects): boolean {
  const asked = new URLSearchParams(location.search).get('project');
  const fallback = projects.all().find(({ place }) => place !== PLAYGROUND)?.place;
  const places = [asked, history.state?.project, projects.lastPlace];
  // A first project with nothing saved in it is not worth opening before one that has.
  const opened = [...places, projects.hasFirst ? PLAYGROUND : fallback].find((place) =>
    projects.open(place),
  );
  if (asked === null || opened === asked) return true;
  const text = 'The project that this address names is not saved in this browser.';
  notices.show('link', { text, tone: 'problem' });
  return false;
}

function showLink({ model, notices }: SandboxView, projects: Projects, linked: LinkedCode): void {
  const { files, name, brief } = linked;
  const hadWork = projects.lastOwn.place !== PLAYGROUND || projects.hasFirst;
  const given = (isRecord(brief) && brief.title) || name;
  projects.openLink(typeof given === 'string' && given.trim() ? given : 'From a link', files);
  if (hadWork) {
    const { name, place } = projects.lastOwn;
    notices.show('link', {
      text: `This is the code from the link. Edit it, and it becomes a project of its own. “${name}” is as you left it.`,
      actions: [{ label: 'Undo', act: () => projects.open(place) || projects.open(PLAYGROUND) }],
    });
    const forget = model.firstTab.savedEdits.writes.add(() => (notices.clear('link'), forget()));
  }
  model.openedLinks.notify(linked);
}
