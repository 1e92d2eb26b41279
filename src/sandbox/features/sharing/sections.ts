import { button } from '../../../dom/element.ts';
import type { MoreSection, Result } from '../../ui/more/result.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';
import { downloadZip, shareCode } from './own-code.ts';
import { sampleLinkControls } from './sample-link-controls.ts';

export function sharingSections(view: SandboxView): MoreSection[] {
  const { sample } = view.model.description;
  const ownCode = (result: Result): HTMLElement[] => [
    button('Share as a link', () => void shareCode(view, result)),
    button('Download zip', () => void downloadZip(view, result)),
  ];
  const sections: MoreSection[] = [{ row: 'Your code', rank: 1, controls: ownCode }];
  if (!sample) return sections;
  const controls = (result: Result): HTMLElement[] => sampleLinkControls(view, sample, result);
  return [...sections, { row: 'This sample', rank: 5, controls }];
}
