import { required } from '../../dom/element.ts';
import type { LabSandbox } from '../lab-sandbox.ts';

/** Opens or closes More. Its code is downloaded when first asked for. */
export async function toggleMore(sandbox: LabSandbox, toggle: HTMLElement): Promise<void> {
  const panel = required(sandbox, '.lab-more');
  const show = (open: boolean): void => {
    toggle.ariaExpanded = String(open);
    panel.hidden = !open;
  };
  show(toggle.ariaExpanded !== 'true');
  if (panel.hasChildNodes()) return;
  try {
    const { fillMorePanel } = await import('./panel.ts');
    if (!panel.hasChildNodes()) fillMorePanel(sandbox, panel);
    sandbox.notices.clear('more');
  } catch {
    show(false);
    const text = 'Part of the site could not be downloaded. Check your connection and reload.';
    sandbox.notices.show('more', { text, tone: 'problem' });
  }
}
