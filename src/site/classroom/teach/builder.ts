import { copyText } from '../../../dom/clipboard.ts';
import { button, element, required } from '../../../dom/element.ts';
import { fragmentOf } from '../../../reader/assignment.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import { idOf, isPackedExercise, unpackExercise } from '../../../reader/exercise.ts';
import { readOwnExercises } from '../../../reader/own-exercises.ts';
import { lengthWarning, LinkError } from '../../../reader/packed-json.ts';
import { encodeReadingList } from '../../../reader/reading-list-link.ts';
import { SITE } from '../../../reader/site.ts';
import { STORAGE_CAUSES } from '../../../reader/wording.ts';
import { Notices } from '../../../sandbox/ui/notices.ts';
import type { ListDraft } from './list-draft.ts';
import { exerciseIn, withExercise } from './list-items.ts';

/** The form that edits the open reading list, with the lessons' checkboxes. */
export class Builder {
  readonly #draft: ListDraft;
  readonly #boxes = [...document.querySelectorAll<HTMLInputElement>('input[name=lesson]')];
  readonly #title = required<HTMLInputElement>(document, '#list-title');
  readonly #link = required<HTMLInputElement>(document, '#list-link');
  readonly #summary = required(document, '#list-summary');
  readonly #order = required(document, '#list-order');
  readonly #notices = new Notices(required(document, '#list-notices'), this.#title);

  constructor(draft: ListDraft) {
    this.#draft = draft;
    draft.changes.add((change) => this.#draw(change === 'opened'));
    for (const box of this.#boxes) {
      box.autocomplete = 'off';
      box.addEventListener('change', () => {
        const others = this.#without(box.value);
        draft.change({ lessons: box.checked ? [...others, box.value] : others });
      });
    }
    this.#title.addEventListener('input', () => draft.change({ title: this.#title.value }));
    const adder = required<HTMLFormElement>(document, '#list-add');
    adder.addEventListener('submit', async (event) => {
      event.preventDefault();
      const packed = fragmentOf(required<HTMLInputElement>(adder, 'input').value).slice(1);
      if (await this.#addVetted(packed)) adder.reset();
    });
    required(document, '#list-copy').addEventListener('click', async () => {
      this.#link.select();
      if (!draft.isStored) draft.change({});
      const copied = await copyText(this.#link.value);
      const outcome = copied ? 'Link copied.' : 'Press Ctrl+C to copy it.';
      this.#summary.textContent = outcome + lengthWarning(this.#link.value);
    });
  }

  /** Scrolls to the form, and gives it the focus. */
  reveal(): void {
    required(document, '#builder').scrollIntoView();
    this.#title.focus({ preventScroll: true });
  }

  async addExercise(packed: string): Promise<boolean> {
    try {
      const { lessons: before } = this.#draft.list;
      const lessons = await withExercise(before, packed);
      this.#draft.change({ lessons });
      const text =
        'That version has taken the place of the one in the list. Hand the new link out.';
      if (lessons.length === before.length) this.#notices.show('exercise', { text });
      return true;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.#notices.show('exercise', { text: error.message, tone: 'problem' });
      return false;
    }
  }

  /** A pasted link may be from before links were checked, or from someone else. */
  async #addVetted(packed: string): Promise<boolean> {
    this.#notices.clear('exercise');
    const isOwn = readOwnExercises(deviceStore).some(({ shared }) => shared === packed);
    if (isOwn || !(await exerciseIn(packed))) return this.addExercise(packed);
    const vet = async (): Promise<boolean> => {
      const { vetExercise } = await import('../../../sandbox/services/vet-exercise.ts');
      const problem = await vetExercise(await unpackExercise(packed), undefined);
      if (!problem) return this.addExercise(packed);
      this.#notices.show('exercise', { text: `It was not added. ${problem}`, tone: 'problem' });
      return false;
    };
    return Boolean(await this.#notices.attempt('What the check needs', vet));
  }

  #without(item: string): string[] {
    return this.#draft.list.lessons.filter((other) => other !== item);
  }

  #draw(isAnother: boolean): void {
    const { list, problem } = this.#draft;
    const fragment = encodeReadingList(list);
    if (isAnother) this.#notices.clear('exercise');
    if (this.#title.value !== list.title) this.#title.value = list.title;
    for (const box of this.#boxes) box.checked = list.lessons.includes(box.value);
    this.#order.replaceChildren(...list.lessons.map((item, index) => this.#drawItem(item, index)));

    this.#link.value = `${SITE}reading-list/${fragment}`;
    for (const link of document.querySelectorAll<HTMLAnchorElement>('#list-result a'))
      link.hash = fragment;
    required(document, '#list-result').hidden = list.lessons.length === 0;
    const minutes = this.#boxes
      .filter(({ checked }) => checked)
      .reduce((sum, { dataset }) => sum + Number(dataset.minutes), 0);
    const reading = minutes
      ? `About ${minutes} minutes of lessons, quizzes and challenges.`
      : 'Tick a lesson above to add it.';
    this.#summary.textContent = reading + lengthWarning(this.#link.value);
    const text = problem && `${STORAGE_CAUSES[problem]} Copy the list’s link to keep it.`;
    if (text) this.#notices.show('unsaved', { text, tone: 'problem' });
    else this.#notices.clear('unsaved');
  }

  #drawItem(item: string, index: number): HTMLElement {
    const name = element('bdi');
    const up = button('Move up', () => {
      this.#draft.change({ lessons: this.#without(item).toSpliced(index - 1, 0, item) });
      this.#order.children[index - 1]?.querySelector('button')?.focus();
    });
    const remove = button('Remove', () => {
      this.#draft.change({ lessons: this.#without(item) });
      this.#title.focus();
    });
    const row = element('li', {}, name, index > 0 && up, remove);
    const call = (title: string): void => {
      name.textContent = title;
      for (const control of [up, remove]) control.ariaLabel = `${control.textContent}: ${title}`;
    };
    if (isPackedExercise(item)) void this.#describeExercise(item, row, call);
    else
      call(
        this.#boxes.find(({ value }) => value === item)?.ariaLabel ??
          `${item.slice(0, 80)} (not on this site)`,
      );
    return row;
  }

  async #describeExercise(
    item: string,
    row: HTMLElement,
    call: (title: string) => void,
  ): Promise<void> {
    const exercise = await exerciseIn(item);
    call(exercise ? `Exercise: ${exercise.title}` : 'An exercise that cannot be opened');
    const { shared } =
      readOwnExercises(deviceStore).find(({ id }) => exercise && id === idOf(exercise)) ?? {};
    if (!shared || shared === item) return;
    row.append(button('Use the version that you last shared', () => void this.addExercise(shared)));
  }
}
