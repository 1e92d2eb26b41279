import { filesProblem } from '../../../compiler/files.ts';
import { button, element, required } from '../../../dom/element.ts';
import { deviceStore, onChangeElsewhere } from '../../../reader/device-store.ts';
import {
  BLANK_BRIEF,
  briefProblem,
  isExerciseId,
  newExerciseId,
  splitOffCheck,
  toBrief,
  type Exercise,
} from '../../../reader/exercise.ts';
import {
  adoptSingleBrief,
  projectAddress,
  readOwnExercise,
  writeOwnExercise,
  type OwnExercise,
} from '../../../reader/own-exercises.ts';
import { copyExercise } from '../../../reader/copy-exercise.ts';
import { readProjects } from '../../../reader/projects.ts';
import { isRecord } from '../../../reader/shapes.ts';
import { SITE } from '../../../reader/site.ts';
import { STORAGE_CAUSES } from '../../../reader/wording.ts';
import { CHECK_FILE } from '../../../runtime/program.ts';
import { Result } from '../../ui/more/result.ts';
import type { SandboxView } from '../../ui/sandbox-view.ts';
import { BriefFields } from './fields.ts';
import { openTrial, vetAndCopy } from './hand-out.ts';
import styles from './writer.css?inline';

document.head.append(element('style', {}, styles));

const FIRST_CHECK = `import { check, expect } from 'lab/check';
import * as program from './main.ts';

check('main.ts exports an answer of 42', () => {
  expect(Reflect.get(program, 'answer')).toBe(42);
});
`;

let writer: Writer | undefined;

/** `linked` is the unchecked brief of a link, and `place` the project that shows that link's code. */
export function openWriter(view: SandboxView, linked: unknown, place: string): void {
  (writer ??= new Writer(view)).show(linked, place);
}

/** The form that makes the project in view into an exercise. */
class Writer {
  readonly #view: SandboxView;
  readonly #fields = new BriefFields();
  readonly #result = new Result();
  readonly #form: HTMLElement;
  readonly #addCheck = button('Add a check', () => {
    this.#view.model.firstTab.workspace.write(CHECK_FILE, FIRST_CHECK);
    this.#view.model.firstTab.open(CHECK_FILE);
    this.#view.pane.edit();
  });
  /** Words that are not in storage, by project: a link's, a blank form's, or those that storage refused. */
  readonly #unsaved = new Map<string, OwnExercise>();

  constructor(view: SandboxView) {
    this.#view = view;
    adoptSingleBrief(deviceStore);
    const hide = button('Hide', () => {
      this.#setShown(false);
      view.button('more').focus();
    });
    const actions = [
      this.#addCheck,
      button('Try a solution', () => this.#use((exercise) => openTrial(exercise, this.#result))),
      button('Copy link', () => this.#copy('link')),
      button('Copy embed code', () => this.#copy('embed')),
      button('Save as a new exercise', () => this.#use((exercise) => this.#saveAsNew(exercise))),
    ];
    this.#form = element(
      'section',
      { class: 'lab-writer', 'aria-label': 'Your exercise' },
      element('header', {}, element('b', {}, 'Your exercise'), hide),
      element(
        'p',
        {},
        `The files here are its starter, and ${CHECK_FILE} is its check. If you change it and share it again, students keep their work. It is kept on `,
        element('a', { href: `${SITE}teach/#yours` }, 'the page for teachers'),
        '.',
      ),
      this.#fields.element,
      element('div', {}, ...actions),
      this.#result.element,
    );
    required(view.results, '.lab-more').after(this.#form);

    const { workspace, savedEdits } = view.model.firstTab;
    this.#fields.element.addEventListener('input', () => this.#save(this.#fields.value));
    workspace.changes.add((change) => this.#draw(change === 'opened'));
    // A link's words are stored with its code, once the teacher changes either.
    savedEdits.writes.add(() => {
      if (this.#unsaved.get(workspace.place)?.title) this.#write(this.#own);
    });
    onChangeElsewhere(() => {
      if (JSON.stringify(toBrief(this.#own)) !== JSON.stringify(this.#fields.value))
        this.#draw(true);
    });
  }

  show(linked: unknown, place: string): void {
    const brief = toBrief(linked);
    if (brief) {
      const id = isRecord(linked) && isExerciseId(linked.id) ? linked.id : newExerciseId(brief);
      this.#unsaved.set(place, { version: 1, place, id, ...brief });
    }
    this.#draw(true);
    this.#setShown(true);
    this.#fields.title.focus();
  }

  /** The address says so too, so that a reload keeps the form. */
  #setShown(shown: boolean): void {
    this.#form.hidden = !shown;
    const url = new URL(location.href);
    if (shown) url.searchParams.set('exercise', '');
    else url.searchParams.delete('exercise');
    history.replaceState(history.state, '', url);
  }

  get #own(): OwnExercise {
    const { place } = this.#view.model.firstTab.workspace;
    const known = this.#unsaved.get(place) ?? readOwnExercise(deviceStore, place);
    return known ?? { version: 1, place, id: newExerciseId(BLANK_BRIEF), ...BLANK_BRIEF };
  }

  #draw(withWords: boolean): void {
    const { names } = this.#view.model.firstTab.workspace;
    if (withWords) this.#fields.value = this.#own;
    this.#fields.offerFiles(names.filter((name) => name !== CHECK_FILE));
    this.#addCheck.hidden = names.includes(CHECK_FILE);
    // A link on show would be to code that has since changed.
    this.#result.refresh();
  }

  #save(changes: Partial<OwnExercise>): void {
    const own = { ...this.#own, ...changes };
    this.#unsaved.set(own.place, own);
    // Saving a link's code, unchanged, is what makes it a project.
    const isProject = readProjects(deviceStore).some(({ place }) => place === own.place);
    if (!isProject) this.#view.model.firstTab.savedEdits.acceptUpdate();
    if (this.#write(own) && !changes.shared) this.#result.refresh();
  }

  #write(own: OwnExercise): boolean {
    const problem = writeOwnExercise(deviceStore, own);
    const text = 'This browser is not saving the exercise’s words. Copy its link to keep them.';
    if (problem) this.#view.notices.show('brief', { text, tone: 'problem' });
    else {
      this.#unsaved.delete(own.place);
      this.#view.notices.clear('brief');
    }
    return !problem;
  }

  /** The exercise as it stands, or what it still lacks. */
  #compose(): Exercise | string {
    const { files } = this.#view.model.firstTab.workspace;
    const { id, title, task, hints, readOnly: marked } = this.#own;
    const readOnly = marked.filter((name) => Object.hasOwn(files, name));
    const exercise = { title, task, hints, readOnly, ...splitOffCheck(files), id };
    return (
      briefProblem(exercise) ??
      filesProblem(files) ??
      (exercise.check.trim() ? exercise : `The exercise has no check. Write one in ${CHECK_FILE}.`)
    );
  }

  #use(use: (exercise: Exercise) => unknown): void {
    const exercise = this.#compose();
    if (typeof exercise === 'string') this.#result.show({ text: exercise });
    else use(exercise);
  }

  #copy(form: 'link' | 'embed'): void {
    this.#use((exercise) => {
      const isCurrent = (): boolean => JSON.stringify(this.#compose()) === JSON.stringify(exercise);
      const work = async (): Promise<void> => {
        const shared = await vetAndCopy(exercise, form, this.#result, isCurrent);
        if (shared) this.#save({ shared });
      };
      void this.#view.notices.attempt('What the check needs', work, () => this.#copy(form));
    });
  }

  #saveAsNew(exercise: Exercise): void {
    const copy = copyExercise(deviceStore, exercise);
    if (typeof copy === 'string') this.#result.show({ text: STORAGE_CAUSES[copy] });
    else location.assign(SITE + projectAddress(copy));
  }
}
