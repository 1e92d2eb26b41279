import { prepareIsolation } from '../../../offline/registration.ts';
import { unsavedEdits } from '../../../reader/release.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';
import { PLACE, readPlace, tabStore, type Place } from './place-record.ts';

const TIME_TO_READ_MS = 2500;

/** Returns only if the page is not going to reload. */
export async function reloadIsolated(
  view: SandboxView,
  signal: AbortSignal,
  announce: (text: string) => void,
): Promise<void> {
  // A record that is still there is of a reload that did not isolate the page.
  if (readPlace() || unsavedEdits.size > 0 || !(await prepareIsolation())) return;
  announce(
    'This page will reload once, to turn on threads. Your place and edits are kept. Stop cancels it.',
  );
  await new Promise((resolve) => setTimeout(resolve, TIME_TO_READ_MS));
  if (signal.aborted || unsavedEdits.size > 0) return;
  // Without the record, nothing would stop a second reload.
  if (tabStore.write(PLACE, placeOf(view))) return;
  location.reload();
  await new Promise((resolve) => signal.addEventListener('abort', resolve));
}

/** Puts the reader back where they were, and starts the run that they asked for. */
export function resume(view: SandboxView): void {
  const { root, model, notices } = view;
  const { path, tab = '', file = '', top = 0, expanded } = readPlace() ?? {};
  if (crossOriginIsolated) tabStore.remove(PLACE);
  else tabStore.write(PLACE, {});
  if (path !== location.pathname) return;

  if (tab !== model.selected) model.select(tab);
  model.codeTab.open(file);
  view.button('run').focus({ preventScroll: true });
  model.run();
  if (crossOriginIsolated)
    notices.show('threads', { text: 'The page reloaded once, to turn on threads.' });
  if (expanded) view.button('expand').click();
  else
    afterLoad(() => scrollBy({ top: root.getBoundingClientRect().top - top, behavior: 'instant' }));
}

function placeOf({ root, model }: SandboxView): Place {
  return {
    path: location.pathname,
    sandbox: root.id,
    tab: model.codeTab.name,
    file: model.codeTab.file,
    top: root.getBoundingClientRect().top,
    expanded: root.hasAttribute('data-expanded'),
  };
}

/** By then the browser has done its own scrolling. */
function afterLoad(act: () => void): void {
  if (document.readyState === 'complete') act();
  else addEventListener('load', act);
}
