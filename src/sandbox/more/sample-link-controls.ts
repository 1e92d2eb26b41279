import { button, element } from '../../dom/element.ts';
import { embedSnippet, sampleLink, type SampleAddress } from '../../reader/sample-links.ts';
import type { LabSandbox } from '../lab-sandbox.ts';
import type { Result } from './result.ts';
import { SITE, titleOf } from './whereabouts.ts';

const LINE_PIXELS = 22;
/** The header, toolbar, footer, and some output with its verdict. */
const CHROME_PIXELS = 420;
/** A challenge's report and hints. */
const CHALLENGE_PIXELS = 240;

/** Links to the sample as published, for an instructor to hand out. */
export function sampleLinkControls(
  sandbox: LabSandbox,
  path: string,
  result: Result,
): HTMLElement[] {
  const tabs = [...sandbox.querySelectorAll<HTMLElement>('.lab-tabs [role=tab]')];
  const options = tabs.map(({ dataset, textContent }, index) =>
    element('option', { value: index === 0 ? '' : dataset.tab }, textContent),
  );
  const choice = element('select', { class: 'lab-button' }, ...options);
  choice.value = sandbox.pane === sandbox.panes[0] ? '' : (sandbox.pane.panel.dataset.panel ?? '');
  choice.addEventListener('change', () => result.show({ text: '' }));
  const address = (): SampleAddress => ({ site: SITE, path, tab: choice.value });

  return [
    button('Copy link', () => {
      const note = 'It opens the lesson at this sample, without your changes.';
      void result.copy('Link to this sample', sampleLink(address()), note);
    }),
    button('Copy embed code', () => {
      const snippet = embedSnippet(address(), titleOf(sandbox), frameHeight(sandbox));
      void result.copy('Embed code', snippet, 'Paste it into the HTML of your own page.');
    }),
    element('label', {}, 'opening on ', choice),
  ];
}

/** Worked out from the code, since the sandbox's present height depends on this screen. */
function frameHeight({ panes, dataset }: LabSandbox): number {
  const sources = panes.flatMap(({ workspace }) => Object.values(workspace.original));
  const lines = Math.max(...sources.map((source) => source.split('\n').length));
  return (
    lines * LINE_PIXELS + CHROME_PIXELS + (dataset.kind === 'challenge' ? CHALLENGE_PIXELS : 0)
  );
}
