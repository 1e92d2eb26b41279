import { button, element, type Child } from '../../dom/element.ts';
import type { LabSandbox } from '../lab-sandbox.ts';
import { drawComparison } from './comparison.ts';
import { downloadZip, shareCode } from './own-code.ts';
import { Result } from './result.ts';
import { sampleLinkControls } from './sample-link-controls.ts';
import styles from './styles.css?inline';
import { drawVersions } from './versions.ts';

document.head.append(element('style', {}, styles));

/** All that a sandbox can do besides running and editing. */
export function fillMorePanel(sandbox: LabSandbox, panel: HTMLElement): void {
  const result = new Result();
  const { sample } = sandbox.dataset;
  const fix = sandbox.panes.find((pane) => pane.panel.dataset.panel === 'fix');
  const [attempt] = sandbox.panes;

  panel.append(
    row(
      'Your code',
      button('Share as a link', () => void shareCode(sandbox, result)),
      button('Download zip', () => void downloadZip(sandbox, result)),
      attempt &&
        fix &&
        button('Compare with the fix', () =>
          result.follow(() => drawComparison(attempt.workspace.files, fix.workspace.original)),
        ),
      button('Other versions', () => result.follow(() => drawVersions(sandbox))),
    ),
    ...(sample ? [row('This sample', ...sampleLinkControls(sandbox, sample, result))] : []),
    result.element,
  );
  for (const { workspace } of sandbox.panes) workspace.onChange(() => result.refresh());
  sandbox.addEventListener('panechange', () => result.refresh());
}

function row(label: string, ...controls: Child[]): HTMLElement {
  return element(
    'div',
    { class: 'lab-more-row', role: 'group', 'aria-label': label },
    element('span', { 'aria-hidden': 'true' }, label),
    element('div', {}, ...controls),
  );
}
