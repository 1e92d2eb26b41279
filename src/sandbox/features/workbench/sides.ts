import { element, required } from '../../../dom/element.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';

/**
 * Moves a sandbox's results, live and recorded, to a side of their own, and returns what puts them
 * back. The editor never moves.
 */
export function openSides(view: SandboxView, divider: HTMLElement): () => void {
  const { root, model, results } = view;
  const side = root.querySelector('.lab-result') ?? element('div', { class: 'lab-result' });
  Object.assign(side, { tabIndex: 0, role: 'region', ariaLabel: 'Result' });
  root.toggleAttribute('data-bench', true);
  required(root, '.lab-source').after(divider);
  if (!side.isConnected) {
    divider.after(side);
    side.append(results);
  }

  let lender: HTMLElement | undefined;
  const returnRecordings = (): void => lender?.append(...side.querySelectorAll('.lab-recorded'));
  function takeRecordings(): void {
    const panel = view.panel(model.selected);
    side.toggleAttribute('data-edited', panel.hasAttribute('data-edited'));
    if (panel === lender) return;
    returnRecordings();
    lender = panel;
    side.append(...panel.querySelectorAll('.lab-recorded'));
  }
  takeRecordings();
  const stopTaking = model.changes.add(takeRecordings);

  return () => {
    stopTaking();
    returnRecordings();
    root.removeAttribute('data-bench');
    view.placeRunner();
    divider.remove();
    side.remove();
  };
}
