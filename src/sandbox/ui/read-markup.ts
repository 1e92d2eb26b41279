import { required } from '../../dom/element.ts';
import type { SandboxDescription, TabDescription } from '../model/sandbox-model.ts';
import type { PublishedCode } from '../model/workspace.ts';

/** Reads back what `src/authoring/render/` wrote, so that a page carries its code once. */
export function readSandbox(root: HTMLElement): SandboxDescription {
  return {
    kind: root.dataset.kind as SandboxDescription['kind'],
    sample: root.dataset.sample,
    workPath: root.dataset.work ?? root.dataset.sample,
    check: root.querySelector('.lab-check code')?.textContent,
    compiledUrl: root.dataset.compiled,
    isPlain: 'plain' in root.dataset,
    tabs: [...root.querySelectorAll<HTMLElement>('.lab-panel')].map(readTab),
  };
}

export function readTab(panel: HTMLElement): TabDescription {
  return {
    name: panel.dataset.panel ?? '',
    code: panel.querySelector('.lab-files') ? readCode(panel) : undefined,
    twinUrl: panel.dataset.compiled,
  };
}

function readCode(panel: HTMLElement): PublishedCode {
  const blocks = (filter: string): HTMLElement[] => [
    ...panel.querySelectorAll<HTMLElement>(`.lab-file${filter}`),
  ];
  const nameOf = (block: HTMLElement): string => block.dataset.file ?? '';
  const files = blocks('').map((block) => [nameOf(block), required(block, 'code').textContent]);
  return {
    files: Object.fromEntries(files),
    plain: panel.hasAttribute('data-editing'),
    open: nameOf(required(panel, '.lab-file[data-active]')),
    readOnly: blocks('[data-read-only]').map(nameOf),
  };
}
