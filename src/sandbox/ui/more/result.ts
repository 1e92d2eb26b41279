import { copyText } from '../../../dom/clipboard.ts';
import { element } from '../../../dom/element.ts';
import styles from './styles.css?inline';

document.head.append(element('style', {}, styles));

/** Controls that a feature adds to More. */
export interface MoreSection {
  /** Sections of one row share a line. */
  row: 'Your code' | 'This sample' | 'For a class' | 'Runs on';
  /** Lower comes first, across the whole panel. */
  rank: number;
  controls(result: Result): HTMLElement[];
}

/** A sentence, and what it introduces. */
export interface Answer {
  text: string;
  body?: HTMLElement[];
}

/** The foot of a panel such as More, where the last button pressed gives its answer. */
export class Result {
  readonly #status = element('p', { role: 'status' });
  readonly #body = element('div');
  readonly element = element('div', { class: 'lab-more-result' }, this.#status, this.#body);
  #redraw: (() => Answer) | undefined;

  /** Shows an answer until the code changes. */
  show(answer: Answer): void {
    this.#redraw = undefined;
    this.#draw(answer);
  }

  /** Shows an answer, and keeps it up to date as the code changes. */
  follow(draw: () => Answer): void {
    this.#redraw = draw;
    this.refresh();
  }

  refresh(): void {
    this.#draw(this.#redraw?.() ?? { text: '' });
  }

  /** Shows the text too, since a frame or a page on plain HTTP may have no clipboard. */
  async copy(label: string, value: string, note: string): Promise<void> {
    const field = element('input', {
      class: 'lab-field',
      readonly: true,
      'aria-label': label,
      value,
    });
    field.addEventListener('focus', () => field.select());
    const copied = await copyText(value);
    this.show({ text: `${copied ? 'Copied.' : 'Copy this.'} ${note}`, body: [field] });
    if (!copied) field.focus();
  }

  #draw({ text, body = [] }: Answer): void {
    if (this.#status.textContent !== text) this.#status.textContent = text;
    this.#body.replaceChildren(...body);
  }
}
