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

let writer: Writer | undefined;

export function openWriter(view: SandboxView, linkedBrief: unknown): void {
  (writer ??= new Writer(view)).open(toBrief(linkedBrief));
}

/** The form that makes the playground's files, and its `check.ts`, into an exercise. */
class Writer {
  readonly #view: SandboxView;
  readonly #fields = new BriefFields();
  readonly #result = new Result();
  readonly #addCheck = button('Add a check', () => this.#startCheck());
  readonly #restore = button('Bring back the earlier text', () => this.#take(this.#draft.earlier));
  readonly #element: HTMLElement;
  #draft: BriefDraft = readBriefDraft(deviceStore);

  constructor(view: SandboxView) {
    this.#view = view;
    this.#element = element(
      'section',
      { class: 'lab-writer', 'aria-label': 'Your exercise' },
      element(
        'header',
        {},
        element('b', {}, 'Your exercise'),
        button('Hide', () => this.#hide()),
      ),
      element('p', {}, `The files here are its starter, and ${CHECK_FILE} is its check.`),
      this.#fields.element,
      element(
        'div',
        {},
        this.#addCheck,
        button('Try a solution', () => void this.#handOut((packed) => this.#try(packed))),
        button('Copy link', () => void this.#handOut((packed) => this.#copyLink(packed))),
        button('Copy embed code', () => void this.#handOut((packed) => this.#copyEmbed(packed))),
        this.#restore,
      ),
      this.#result.element,
    );
    required(view.results, '.lab-more').after(this.#element);
    this.#fields.value = this.#draft.current;
    this.#fields.element.addEventListener('input', () =>
      this.#save({ ...this.#draft, current: this.#fields.value }),
    );
    view.model.firstTab.workspace.changes.add(() => this.#render());
  }

  open(linked: Brief | undefined): void {
    this.#take(linked);
    this.#render();
    this.#element.hidden = false;
    this.#fields.title.focus();
  }

  #hide(): void {
    this.#element.hidden = true;
    this.#view.button('more').focus();
  }

  /** Shows other words, and keeps those that they displace. */
  #take(brief: Brief | undefined): void {
    const { current, earlier } = this.#draft;
    if (!brief || JSON.stringify(brief) === JSON.stringify(current)) return;
    this.#fields.value = brief;
    this.#save({ current: brief, earlier: current.title || current.task ? current : earlier });
    this.#render();
  }

  #save(draft: BriefDraft): void {
    this.#draft = draft;
    const unsaved = writeBriefDraft(deviceStore, draft);
    const text = 'This browser is not saving these words. Copy the link to keep them.';
    this.#result.show({ text: unsaved ? text : '' });
  }

  #render(): void {
    const { names } = this.#view.model.firstTab.workspace;
    this.#fields.offerFiles(names.filter((name) => name !== CHECK_FILE));
    this.#addCheck.hidden = names.includes(CHECK_FILE);
    this.#restore.hidden = !this.#draft.earlier;
    // A link on show would be to code that has since changed.
    this.#result.refresh();
  }

  #startCheck(): void {
    const { pane } = this.#view;
    pane.tab.workspace.write(CHECK_FILE, FIRST_CHECK);
    pane.tab.open(CHECK_FILE);
    pane.edit();
  }

  /** Gives `use` the packed exercise, or says what is missing if it cannot be handed out yet. */
  async #handOut(use: (packed: string) => unknown): Promise<void> {
    const brief = this.#fields.value;
    const { files } = this.#view.model.firstTab.workspace;
    const check = files[CHECK_FILE] ?? '';
    const text =
      briefProblem(brief) ??
      filesProblem(files) ??
      (check.trim() ? undefined : `The exercise has no check. Write one in ${CHECK_FILE}.`);
    if (text) return this.#result.show({ text });
    const readOnly = brief.readOnly.filter((name) => Object.hasOwn(files, name));
    await use(await packExercise({ ...brief, readOnly, files: withoutCheck(files), check }));
  }

  #try(packed: string): void {
    const href = `${SITE}exercise/?trial#${packed}`;
    // A browser may block the window, so the link is shown as well.
    this.#result.show({
      text: 'It opens in another tab, as students will see it. What you write there stays out of the link.',
      body: [element('a', { href, target: 'trial' }, 'Open it again')],
    });
    open(href, 'trial');
  }

  async #copyLink(packed: string): Promise<void> {
    const link = `${SITE}exercise/#${packed}`;
    const note = 'Hand it out, or add it to a reading list on the page for teachers.';
    await this.#result.copy('Link to this exercise', link, note + this.#caveats(link));
  }

  async #copyEmbed(packed: string): Promise<void> {
    const src = `${SITE}embed/exercise/#${packed}`;
    const snippet = frameSnippet(src, this.#fields.value.title, EMBED_HEIGHT);
    const note = 'Paste it into the HTML of your own page.';
    await this.#result.copy('Embed code', snippet, note + this.#caveats(''));
  }

  #caveats(link: string): string {
    const passes = this.#view.model.firstTab.verdict?.outcome === 'pass';
    const solved = ' The starter passes the check already: is your solution still in it?';
    return (passes ? solved : '') + lengthWarning(link);
  }
}
