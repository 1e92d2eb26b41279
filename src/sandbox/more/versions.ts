import { button, required } from '../../dom/element.ts';
import { drawSavedCode, drawTime } from '../../dom/saved-code.ts';
import type { LabSandbox } from '../lab-sandbox.ts';
import type { Answer } from './result.ts';

/** The versions of the code in view that Reset, a link, another tab or an import left behind. */
export function drawVersions(sandbox: LabSandbox): Answer {
  const drafts = sandbox.savedEdits.otherVersions();
  if (drafts.length === 0) {
    return { text: 'None yet. Code that you reset or replace is kept here, on this device.' };
  }
  const body = drafts.map(({ savedAt, files }) => {
    const restore = button('Restore this version', () => {
      // This button is about to be drawn away.
      required(sandbox, '[data-action=run]').focus();
      sandbox.replaceCode(files, 'That version is back.');
    });
    return drawSavedCode(['Saved ', drawTime(savedAt)], files, restore);
  });
  return { text: 'Restoring one keeps the code that you have now.', body };
}
