import { drawCodeSpans, drawParagraphs } from '../../../dom/code-spans.ts';
import { element, required } from '../../../dom/element.ts';
import {
  trialPathOf,
  unpackExercise,
  workPathOf,
  type Exercise,
} from '../../../reader/exercise.ts';
import { LinkError } from '../../../reader/packed-json.ts';
import { CHECK_FILE, ENTRY_FILE } from '../../../runtime/program.ts';

/** Builds the page's sandbox from the exercise in its address. All of that is put in as text. */
export async function showLinkedExercise(): Promise<void> {
  addEventListener('hashchange', () => location.hash.includes('=') && location.reload());
  const shell = required<HTMLTemplateElement>(document, '#exercise-shell');
  try {
    const exercise = await unpackExercise(location.hash.slice(1));
    const sandbox = required(shell.content, 'lab-sandbox');
    fill(sandbox, exercise);
    // It comes to life only now, as it leaves the template.
    shell.replaceWith(sandbox);
    document.title = `${exercise.title} | An exercise from a link`;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    required(document, '#exercise-problem').textContent = error.message;
  }
}

function fill(sandbox: HTMLElement, exercise: Exercise): void {
  const { title, task, hints, files, readOnly, check } = exercise;
  const trial = new URLSearchParams(location.search).has('trial');
  sandbox.dataset.work = trial ? trialPathOf(exercise) : workPathOf(exercise);
  required(sandbox, '.lab-title').append(
    element('b', {}, trial ? 'Your solution' : 'Exercise'),
    ...drawCodeSpans(` ${title}`),
  );
  required(sandbox, '.lab-report').append(...drawParagraphs(task));

  const names = [ENTRY_FILE, ...Object.keys(files).filter((name) => name !== ENTRY_FILE)];
  const open = names.find((name) => !readOnly.includes(name)) ?? ENTRY_FILE;
  for (const name of names) {
    const attributes = {
      class: 'lab-file',
      'data-file': name,
      'data-active': name === open,
      'data-read-only': readOnly.includes(name),
    };
    const caption = element('p', { class: 'lab-file-name', translate: 'no' }, name);
    required(sandbox, '.lab-files').append(
      element('div', attributes, caption, drawCode(name, files[name] ?? '')),
    );
  }

  const checkPart = required(sandbox, '.lab-check');
  checkPart.append(drawCode(CHECK_FILE, check));
  hints.forEach((hint, index) => {
    const summary = element('summary', {}, `Hint ${index + 1}`);
    checkPart.before(element('details', {}, summary, ...drawParagraphs(hint)));
  });
}

function drawCode(name: string, source: string): HTMLElement {
  const lines = source.split(/(?<=\n)/).map((line) => element('span', {}, line));
  const code = element('code');
  for (const line of lines) code.append(line);
  const attributes = { class: 'lab-code', translate: 'no', tabindex: 0, role: 'group' };
  return element('pre', { ...attributes, 'aria-label': name }, code);
}
