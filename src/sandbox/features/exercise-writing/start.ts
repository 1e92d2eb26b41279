import { filesProblem } from '../../../compiler/files.ts';
import { withBackticks } from '../../../dom/code-spans.ts';
import { button, required } from '../../../dom/element.ts';
import { linkWayOut } from '../../../dom/link-way-out.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import { unpackExercise, type Brief } from '../../../reader/exercise.ts';
import { editingAddress, writingAddress } from '../../../reader/own-exercises.ts';
import { SITE } from '../../../reader/site.ts';
import { CHECK_FILE } from '../../../runtime/program.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';

export function makeExerciseControl(
  view: SandboxView,
  openForm: false | (() => void),
): HTMLElement {
  return button('Make an exercise', async () => {
    if (openForm) {
      void view.more.toggle();
      return openForm();
    }
    const { exercise } = view.root.dataset;
    // From the link itself: the page has neither its exact words nor, once it is edited, its starter.
    const address = exercise
      ? await editingAddress(deviceStore, await unpackExercise(exercise))
      : await addressForSample(view);
    if (!address) return;
    if (top === self) return location.assign(SITE + address);
    open(SITE + address);
    view.notices.show('exercise', { text: [linkWayOut(SITE + address)] });
  });
}

/** The reader's own tab is the starter, even while they are looking at the fix. */
async function addressForSample(view: SandboxView): Promise<string | undefined> {
  const { model, root, notices } = view;
  const { source, workspace } = model.firstTab;
  const files = { ...source.files, [CHECK_FILE]: source.check ?? '' };
  const problem = filesProblem(files);
  if (problem) return void notices.show('exercise', { text: problem, tone: 'problem' });
  return writingAddress(files, { ...wordsOf(root), readOnly: [...workspace.readOnly] });
}

function wordsOf(root: HTMLElement): Omit<Brief, 'readOnly'> {
  const textOf = (node: Node): string => withBackticks(node).trim();
  const all = (selector: string): string[] => [...root.querySelectorAll(selector)].map(textOf);
  const title = [...required(root, '.lab-title').childNodes].filter((n) => n.nodeName !== 'B');
  return {
    title: title.map(withBackticks).join('').trim(),
    task: all('.lab-report > p, .lab-report li').join('\n\n'),
    hints: all('.lab-footer details:not(.lab-check) > p'),
  };
}
