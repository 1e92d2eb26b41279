import { drawCodeSpans, drawParagraphs } from '../../../dom/code-spans.ts';
import { button, element, required } from '../../../dom/element.ts';
import { openAssignment } from '../../../reader/assignment.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import { unpackExercise, workPathOf, type Exercise } from '../../../reader/exercise.ts';
import { hasLink, LinkError } from '../../../reader/packed-json.ts';
import { keepSolution, readDoubtfulSolution, trialPathOf } from '../../../reader/solutions.ts';
import { STORAGE_CAUSES } from '../../../reader/wording.ts';
import { CHECK_FILE, ENTRY_FILE } from '../../../runtime/program.ts';
import { connectHandIn } from '../hand-in/form.ts';
import { followRevisions } from './revisions.ts';

/** Builds the page's sandbox from the exercise in its address. All of that is put in as text. */
export async function showLinkedExercise(): Promise<void> {
  addEventListener('hashchange', () => hasLink() && location.reload());
  const shell = required<HTMLTemplateElement>(document, '#exercise-shell');
  try {
    const packed = location.hash.slice(1);
    const exercise = await unpackExercise(packed);
    const sandbox = required(shell.content, 'lab-sandbox');
    const trial = new URLSearchParams(location.search).has('trial');
    sandbox.dataset.exercise = packed;
    fill(sandbox, exercise, trial);
    const note = trial
      ? offerOlderSolution(exercise)
      : await followRevisions(sandbox, exercise, packed);
    if (note) required(sandbox, '.lab-report').before(note);
    if (!trial) {
      const list = await openAssignment(`#${packed}`, []);
      connectHandIn(() => list);
      const form = required(document, '#hand-in');
      form.hidden = false;
      (sandbox.querySelector('.lab-result') ?? required(sandbox, '.lab-source')).append(form);
    }
    // It comes to life only now, as it leaves the template.
    shell.replaceWith(sandbox);
    document.title = `${exercise.title} | An exercise from a link`;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    required(document, '#exercise-problem').textContent = error.message;
  }
}

function offerOlderSolution(exercise: Exercise): HTMLElement | undefined {
  const files = readDoubtfulSolution(deviceStore, exercise);
  if (!files) return undefined;
  const text = element(
    'p',
    {},
    'You saved a solution under a title like this one. It may be for another exercise. ',
  );
  const take = (): void => {
    const problem = keepSolution(deviceStore, exercise, files);
    if (problem) text.textContent = STORAGE_CAUSES[problem];
    else location.reload();
  };
  return element('div', { class: 'lab-note' }, text, button('Use it here', take));
}

function fill(sandbox: HTMLElement, exercise: Exercise, trial: boolean): void {
  const { title, task, hints, files, readOnly, check } = exercise;
  sandbox.dataset.work = trial ? trialPathOf(deviceStore, exercise) : workPathOf(exercise);
  const heading = required(sandbox, '.lab-title');
  heading.dir = 'auto';
  heading.append(
    element('b', {}, trial ? 'Your solution' : 'Exercise'),
    ...drawCodeSpans(` ${title}`),
  );
  required(sandbox, '.lab-report').append(...drawParagraphs(task));
  required(sandbox, '.lab-panel').toggleAttribute('data-editing', true);

  const names = [ENTRY_FILE, ...Object.keys(files).filter((name) => name !== ENTRY_FILE)];
  const open = names.find((name) => !readOnly.includes(name)) ?? ENTRY_FILE;
  repeat(required(sandbox, '.lab-file'), names, (block, name) => {
    block.dataset.file = name;
    block.toggleAttribute('data-active', name === open);
    block.toggleAttribute('data-read-only', readOnly.includes(name));
    required(block, '.lab-file-name').textContent = name;
    fillCode(block, name, files[name] ?? '');
  });
  repeat(required(sandbox, '.lab-footer > details'), hints, (block, hint, index) => {
    required(block, 'summary').textContent = `Hint ${index + 1}`;
    block.append(...drawParagraphs(hint));
  });
  fillCode(required(sandbox, '.lab-check'), CHECK_FILE, check);
}

/** Replaces a blank part of the shell with a filled copy for each item. */
function repeat(
  blank: HTMLElement,
  items: readonly string[],
  fillCopy: (copy: HTMLElement, item: string, index: number) => void,
): void {
  items.forEach((item, index) => {
    const copy = blank.cloneNode(true) as HTMLElement;
    fillCopy(copy, item, index);
    blank.before(copy);
  });
  blank.remove();
}

function fillCode(block: HTMLElement, name: string, source: string): void {
  required(block, '.lab-code').setAttribute('aria-label', name);
  const code = required(block, '.lab-code code');
  code.replaceChildren();
  for (const line of source.split(/(?<=\n)/)) code.append(element('span', {}, line));
}
