import { filesProblem } from '../../../compiler/files.ts';
import { button, element, required } from '../../../dom/element.ts';
import { readBriefDraft, writeBriefDraft, type BriefDraft } from '../../../reader/brief-draft.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import {
  briefProblem,
  packExercise,
  toBrief,
  withoutCheck,
  type Brief,
} from '../../../reader/exercise.ts';
import { lengthWarning } from '../../../reader/packed-json.ts';
import { frameSnippet } from '../../../reader/sample-links.ts';
import { SITE } from '../../../reader/site.ts';
import { CHECK_FILE } from '../../../runtime/program.ts';
import { Result } from '../../ui/more/result.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';
import { BriefFields } from './fields.ts';
import styles from './writer.css?inline';

document.head.append(element('style', {}, styles));

const EMBED_HEIGHT = 760;
const FIRST_CHECK = `import { check, expect } from 'lab/check';
import * as program from './main.ts';

check('main.ts exports an answer of 42', () => {
  expect(Reflect.get(program, 'answer')).toBe(42);
});
`;

let show: ((linked: Brief | undefined) => void) | undefined;

export function openWriter(view: SandboxView, linkedBrief: unknown): void {
  (show ??= addWriter(view))(toBrief(linkedBrief));
}

/** Adds the form that makes the playground's files into an exercise, and returns what shows it. */
function addWriter(view: SandboxView): (linked: Brief | undefined) => void {
  const tab = view.model.firstTab;
  const { workspace } = tab;
  const fields = new BriefFields();
  const result = new Result();
  let draft = readBriefDraft(deviceStore);

  const addCheck = button('Add a check', () => {
    workspace.write(CHECK_FILE, FIRST_CHECK);
    tab.open(CHECK_FILE);
    view.pane.edit();
  });
  const restore = button('Bring back the earlier text', () => take(draft.earlier));
  const hide = button('Hide', () => {
    form.hidden = true;
    view.button('more').focus();
  });
  const form = element(
    'section',
    { class: 'lab-writer', 'aria-label': 'Your exercise' },
    element('header', {}, element('b', {}, 'Your exercise'), hide),
    element('p', {}, `The files here are its starter, and ${CHECK_FILE} is its check.`),
    fields.element,
    element(
      'div',
      {},
      addCheck,
      button('Try a solution', () => void handOut(openTrial)),
      button('Copy link', () => void handOut(copyLink)),
      button('Copy embed code', () => void handOut(copyEmbed)),
      restore,
    ),
    result.element,
  );

  /** Shows other words, and keeps those that they displace. */
  function take(brief: Brief | undefined): void {
    const { current, earlier } = draft;
    if (!brief || JSON.stringify(brief) === JSON.stringify(current)) return;
    fields.value = brief;
    save({ current: brief, earlier: current.title || current.task ? current : earlier });
    render();
  }

  function save(next: BriefDraft): void {
    draft = next;
    const unsaved = writeBriefDraft(deviceStore, draft);
    const text = 'This browser is not saving these words. Copy the link to keep them.';
    result.show({ text: unsaved ? text : '' });
  }

  function render(): void {
    fields.offerFiles(workspace.names.filter((name) => name !== CHECK_FILE));
    addCheck.hidden = workspace.names.includes(CHECK_FILE);
    restore.hidden = !draft.earlier;
    // A link on show would be to code that has since changed.
    result.refresh();
  }

  /** Gives `use` the packed exercise, or says what is missing if it cannot be handed out yet. */
  async function handOut(use: (packed: string) => unknown): Promise<void> {
    const brief = fields.value;
    const { files } = workspace;
    const check = files[CHECK_FILE] ?? '';
    const text =
      briefProblem(brief) ??
      filesProblem(files) ??
      (check.trim() ? undefined : `The exercise has no check. Write one in ${CHECK_FILE}.`);
    if (text) return result.show({ text });
    const readOnly = brief.readOnly.filter((name) => Object.hasOwn(files, name));
    await use(await packExercise({ ...brief, readOnly, files: withoutCheck(files), check }));
  }

  function openTrial(packed: string): void {
    const href = `${SITE}exercise/?trial#${packed}`;
    // A browser may block the window, so the link is shown as well.
    result.show({
      text: 'It opens in another tab, as students will see it. What you write there stays out of the link.',
      body: [element('a', { href, target: 'trial' }, 'Open it again')],
    });
    open(href, 'trial');
  }

  async function copyLink(packed: string): Promise<void> {
    const link = `${SITE}exercise/#${packed}`;
    const note = 'Hand it out, or add it to a reading list on the page for teachers.';
    await result.copy('Link to this exercise', link, note + solvedWarning() + lengthWarning(link));
  }

  async function copyEmbed(packed: string): Promise<void> {
    const src = `${SITE}embed/exercise/#${packed}`;
    const snippet = frameSnippet(src, fields.value.title, EMBED_HEIGHT);
    const note = 'Paste it into the HTML of your own page.';
    await result.copy('Embed code', snippet, note + solvedWarning());
  }

  function solvedWarning(): string {
    const passes = tab.verdict?.outcome === 'pass';
    return passes ? ' The starter passes the check already: is your solution still in it?' : '';
  }

  required(view.results, '.lab-more').after(form);
  fields.value = draft.current;
  fields.element.addEventListener('input', () => save({ ...draft, current: fields.value }));
  workspace.changes.add(render);

  return (linked) => {
    take(linked);
    render();
    form.hidden = false;
    fields.title.focus();
  };
}
