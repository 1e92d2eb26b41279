// The lists and exercises that the teacher has on this device.
import { copyText } from '../../../dom/clipboard.ts';
import { button, element, required } from '../../../dom/element.ts';
import { copyExercise } from '../../../reader/copy-exercise.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import { EXERCISES, splitOffCheck, TRIALS } from '../../../reader/exercise.ts';
import { exportWork } from '../../../reader/export-work.ts';
import {
  codeOfProject,
  projectAddress,
  readOwnExercises,
  removeOwnExercise,
  writeOwnExercise,
  type OwnExercise,
} from '../../../reader/own-exercises.ts';
import {
  readOwnLists,
  removeOwnList,
  writeOwnList,
  type OwnList,
} from '../../../reader/own-lists.ts';
import { encodeReadingList } from '../../../reader/reading-list-link.ts';
import { SITE } from '../../../reader/site.ts';
import type { StorageProblem } from '../../../reader/store.ts';
import { count, STORAGE_CAUSES } from '../../../reader/wording.ts';
import type { Work } from '../../../reader/work.ts';
import type { Notices } from '../../../sandbox/ui/notices.ts';
import type { Builder } from './builder.ts';
import type { ListDraft } from './list-draft.ts';

const byTitle = (a: { title: string }, b: { title: string }): number =>
  a.title.localeCompare(b.title, undefined, { numeric: true });

export class Shelf {
  readonly #draft: ListDraft;
  readonly #builder: Builder;
  readonly #notices: Notices;
  readonly #export = required(document, '#shelf-export');
  #deletions = 0;

  constructor(draft: ListDraft, builder: Builder, notices: Notices) {
    this.#draft = draft;
    this.#builder = builder;
    this.#notices = notices;
    draft.changes.add(() => this.draw());
    this.#export.addEventListener('click', () => {
      const { text, made, wayOut } = exportWork(teachersPart);
      const advice = made
        ? ' Import it on the My work page. It has your solutions, so do not give it to students.'
        : '';
      notices.show('shelf', { text: [text + advice, ...wayOut], tone: made ? 'info' : 'problem' });
    });
  }

  draw(): void {
    const rows = [
      ...readOwnLists(deviceStore)
        .sort(byTitle)
        .map((list) => this.#drawList(list)),
      ...readOwnExercises(deviceStore)
        .sort(byTitle)
        .map((own) => this.#drawExercise(own)),
    ];
    required(document, '#shelf').replaceChildren(...rows);
    required(document, '#shelf-empty').hidden = rows.length > 0;
    this.#export.hidden = rows.length === 0;
  }

  #drawList(list: OwnList): HTMLElement {
    const title = list.title || 'Untitled list';
    const opener = (label: string, open: () => void): HTMLElement =>
      button(label, () => (open(), this.#builder.reveal()));
    return drawRow(title, `Reading list, ${count(list.lessons, 'item')}`, [
      opener('Edit', () => this.#draft.resume(list.key)),
      button('Copy link', () => void this.#copy(title, `reading-list/${encodeReadingList(list)}`)),
      opener('Duplicate', () => this.#draft.duplicate(list)),
      button('Delete', () => {
        removeOwnList(deviceStore, list);
        if (this.#draft.list.key === list.key) this.#draft.open();
        this.#offerUndo(`Deleted the list “${title}”.`, () => writeOwnList(deviceStore, list));
      }),
    ]);
  }

  #drawExercise(own: OwnExercise): HTMLElement {
    const { shared } = own;
    const title = own.title || 'Untitled exercise';
    const remark = ' It is the version that you last shared.';
    const sharing = (packed: string): HTMLElement[] => [
      button('Copy link', () => void this.#copy(title, `exercise/#${packed}`, remark)),
      button('Add to the list', async () => {
        await this.#builder.addExercise(packed);
        this.#builder.reveal();
      }),
    ];
    return drawRow(title, shared ? 'Exercise' : 'Exercise, not shared yet', [
      button('Edit', () => location.assign(SITE + projectAddress(own))),
      ...(shared ? sharing(shared) : []),
      button('Duplicate', () => this.#duplicate(own, title)),
      button('Delete', () => {
        removeOwnExercise(deviceStore, own);
        const text = `Deleted the exercise “${title}”. Its code is still a project in the playground.`;
        this.#offerUndo(text, () => writeOwnExercise(deviceStore, own));
      }),
    ]);
  }

  async #copy(title: string, address: string, remark = ''): Promise<void> {
    const value = SITE + address;
    const field = element('input', {
      class: 'lab-field',
      readonly: true,
      'aria-label': 'The link',
      value,
    });
    const copied = await copyText(value);
    this.#notices.show('shelf', {
      text: copied ? `Copied the link to “${title}”.${remark}` : [`Copy this.${remark} `, field],
    });
    if (!copied) field.select();
  }

  #duplicate({ id, place, title, task, hints, readOnly }: OwnExercise, name: string): void {
    const brief = { id, title: `${title} copy`, task, hints, readOnly };
    const code = splitOffCheck(codeOfProject(deviceStore, place));
    const copy = copyExercise(deviceStore, { ...brief, ...code });
    if (typeof copy === 'string')
      this.#notices.show('shelf', { text: STORAGE_CAUSES[copy], tone: 'problem' });
    else this.#notices.show('shelf', { text: `Made a copy of “${name}”, as a new exercise.` });
    this.draw();
  }

  /** Each deletion has a notice of its own, so that the next does not take its Undo away. */
  #offerUndo(text: string, putBack: () => StorageProblem | undefined): void {
    const topic = `deleted/${++this.#deletions}`;
    const undo = (): void => {
      const problem = putBack();
      if (problem)
        this.#notices.show(topic, { text: STORAGE_CAUSES[problem], tone: 'problem', actions });
      this.draw();
    };
    const actions = [{ label: 'Undo', act: undo }];
    this.draw();
    this.#notices.show(topic, { text, actions });
    required(document, '#shelf-notices .lab-notice:last-child button').focus();
  }
}

function drawRow(title: string, kind: string, controls: HTMLElement[]): HTMLElement {
  for (const control of controls) control.ariaLabel = `${control.textContent}: ${title}`;
  const name = element('p', {}, element('b', { dir: 'auto' }, title), element('small', {}, kind));
  return element('li', {}, name, element('div', {}, ...controls));
}

/** The lists and exercises, with the exercises' code and solutions. */
function teachersPart({ lists, exercises = [], projects = [], drafts }: Work): Work {
  const isWanted = ({ place }: { place: string }): boolean =>
    exercises.some((own) => own.place === place) || place.startsWith(`${EXERCISES}/${TRIALS}/`);
  return {
    lists,
    exercises,
    projects: projects.filter(isWanted),
    drafts: drafts.filter(isWanted),
    solved: [],
  };
}
