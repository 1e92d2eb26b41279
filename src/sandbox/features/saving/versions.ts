import { button } from '../../../dom/element.ts';
import { drawSavedCode, drawTime } from '../../../dom/saved-code.ts';
import { exportWork } from '../../../reader/export-work.ts';
import type { Answer, MoreSection, Result } from '../../ui/more/result.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';

export function savingSections(view: SandboxView): MoreSection[] {
  const controls = (result: Result): HTMLElement[] => [
    button('Other versions', () => result.follow(() => drawVersions(view))),
    // Inside another site, a browser keeps this page's storage apart from what My work can see.
    ...(top === self ? [] : [button('Export my work', () => result.show(exportFromEmbed()))]),
  ];
  return [{ row: 'Your code', rank: 3, controls }];
}

function exportFromEmbed(): Answer {
  const { text, made, wayOut } = exportWork();
  return { text: made ? `${text} Import it on the course’s My work page.` : text, body: wayOut };
}

/** The versions of the code in view that Reset, another tab or an import left behind. */
function drawVersions(view: SandboxView): Answer {
  const { savedEdits } = view.model.codeTab;
  const drafts = savedEdits.otherVersions();
  if (drafts.length === 0) {
    return { text: 'None yet. Code that you reset or replace is kept here, on this device.' };
  }
  const body = drafts.map((draft) => {
    const { savedAt, files } = draft;
    const restore = button('Restore this version', () => {
      // This button is about to be drawn away.
      view.button('run').focus();
      view.replaceCode(files, 'That version is back.');
    });
    const stranded = savedEdits.keeper.stranded.some((one) => one === draft);
    const lead = stranded ? 'Not saved, and kept only while this page is open: ' : 'Saved ';
    return drawSavedCode([lead, drawTime(savedAt)], files, restore);
  });
  return { text: 'Restoring one keeps the code that you have now.', body };
}
