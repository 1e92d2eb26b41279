import { copyText } from '../../../dom/clipboard.ts';
import { required } from '../../../dom/element.ts';
import { downloadJson } from '../../../reader/download.ts';
import { Notices } from '../../ui/notices.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';

/** Fetches a twin's code when its tab is chosen, since a lesson has only a link. Also Copy. */
export function twins(view: SandboxView): void {
  let shown: string | undefined;
  function onChange(): void {
    if (shown === view.model.selected) return;
    shown = view.model.selected;
    const link = view.panel(shown).querySelector<HTMLElement>('[data-twin]');
    if (!link) return;
    const region = required(link, '[aria-live]');
    region.replaceChildren();
    const notices = new Notices(region, required(view.root, `[data-tab="${shown}"]`));
    void notices.attempt('The code', () => replaceWithCode(link));
  }
  view.model.changes.add(onChange);
  onChange();

  view.root.addEventListener('click', ({ target }) => {
    const source = (target as Element).closest<HTMLElement>('[data-action=copy-twin]');
    if (source) void copyTwin(source);
  });
}

async function replaceWithCode(link: HTMLElement): Promise<void> {
  // The site's own markup, made at build time. No text from a reader or a link is in it.
  const html = await downloadJson<string>(link.dataset.twin ?? '', (json) => json.startsWith('<'));
  link.replaceWith(document.createRange().createContextualFragment(html));
}

async function copyTwin(source: HTMLElement): Promise<void> {
  const code = required(source.closest('.lab-panel') ?? source, '.lab-code code');
  if (await copyText(code.textContent)) {
    source.textContent = 'Copied';
  } else {
    getSelection()?.selectAllChildren(code);
    source.textContent = 'Selected: press Ctrl+C';
  }
}
