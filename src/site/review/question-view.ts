import { button, element, required } from '../../dom/element.ts';
import { lessonOf, newAnswer, writeAnswer, type Answer } from '../../reader/answers.ts';
import { encodeLink } from '../../reader/code-link.ts';
import { askToKeepStorage, deviceStore } from '../../reader/device-store.ts';
import { loadLessonQuestions } from '../../reader/question-bank.ts';
import { STORAGE_CAUSES } from '../../reader/wording.ts';
import { Notices } from '../../sandbox/ui/notices.ts';
import styles from './questions.css?inline';

document.head.append(element('style', {}, styles));

/** The site's own markup, made at build time. No text from a reader or a link is in it. */
export function fromMarkup(html: string): HTMLElement {
  return document.createRange().createContextualFragment(html).firstElementChild as HTMLElement;
}

export interface ShownChoice {
  choice: HTMLElement;
  letter: string;
  correct: boolean;
  /** The first paragraph after its verdict: for a wrong choice of a quiz, the misconception. */
  belief: Element | undefined;
}

export function choicesIn(question: HTMLElement): ShownChoice[] {
  return [...question.querySelectorAll<HTMLElement>('.lab-choice')].map((choice, index) => ({
    choice,
    letter: String.fromCharCode(65 + index),
    correct: choice.dataset.correct === 'true',
    belief: choice.querySelector('.lab-why > p:nth-child(2)') ?? undefined,
  }));
}

interface Options {
  onAnswer?: (correct: boolean) => void;
  /** A class is answering, so nothing is stored. Its sandbox opens over the slide. */
  onSlide?: boolean;
}

/** A prediction or quiz question on a page. Its choices open by themselves; this keeps the answer. */
export class QuestionView {
  readonly root: HTMLElement;
  readonly path: string;
  readonly #actions = element('div', { class: 'lab-question-actions' });
  readonly #notices: Notices;
  readonly #onSlide: boolean;
  #answered = false;
  #sandbox: HTMLElement | undefined;

  /** Only the first choice is an answer. The reader may then open the others, to read about them. */
  constructor(root: HTMLElement, lesson: string, { onAnswer, onSlide = false }: Options = {}) {
    this.#onSlide = onSlide;
    this.root = root;
    this.path = `${lesson}/${root.id}`;
    const region = element('div', { class: 'lab-notices', role: 'status' });
    root.append(region, this.#actions);
    this.#notices = new Notices(region, required(root, 'summary'));
    root.addEventListener('click', ({ target }) => {
      const choice = (target as Element).closest('.lab-choice > summary')?.parentElement;
      if (!choice || this.#answered) return;
      const correct = this.answer(choice);
      onAnswer?.(correct);
    });
  }

  get answered(): boolean {
    return this.#answered;
  }

  answer(choice: HTMLElement): boolean {
    const correct = choice.dataset.correct === 'true';
    const [question = '', made = ''] = [this.root.dataset.question, choice.dataset.choice];
    this.#mark(choice, 'Your answer');
    if (!this.#onSlide)
      this.#save(newAnswer(deviceStore, { path: this.path, question, choice: made, correct }));
    return correct;
  }

  /** Shows the first of `answers` that was given to this question as it now stands. */
  recall(answers: Answer[]): void {
    if (this.#answered) return;
    const own = answers.filter(({ path }) => path === this.path);
    const first = own.find(({ question }) => question === this.root.dataset.question);
    const choice = [...this.root.querySelectorAll<HTMLDetailsElement>('.lab-choice')].find(
      ({ dataset }) => first && dataset.choice === first.choice,
    );
    if (choice) {
      choice.open = true;
      this.#mark(choice, 'Your first answer');
    } else if (own.length > 0) {
      const text = 'This question has changed since you answered it, so it is open again.';
      this.#notices.show('changed', { text });
    }
  }

  /** Takes the question off the page, with any sandbox that it opened. */
  remove(): void {
    this.#sandbox?.querySelector<HTMLElement>('[data-action=stop]')?.click();
    this.#sandbox?.remove();
    this.root.remove();
  }

  #save(answer: Answer): void {
    const problem = writeAnswer(deviceStore, answer);
    if (!problem) {
      void askToKeepStorage();
      return void dispatchEvent(new Event('lab-progress'));
    }
    this.#notices.show('unsaved', {
      text: `This answer was not saved, so it will not come back for review. ${STORAGE_CAUSES[problem]}`,
      tone: 'problem',
      actions: problem === 'full' ? [{ label: 'Try again', act: () => this.#save(answer) }] : [],
    });
  }

  #mark(choice: HTMLElement, label: string): void {
    this.#answered = true;
    this.#notices.clear('changed');
    required(choice, 'summary').append(element('span', { class: 'lab-given' }, label));
    const listings = [...this.root.querySelectorAll<HTMLElement>('[data-source] .lab-code')];
    if (listings.length === 0) return;
    const files = Object.fromEntries(
      listings.map((code) => [code.getAttribute('aria-label') ?? '', code.textContent]),
    );
    const link = element('a', { target: this.#onSlide && '_blank' }, 'Open it in the playground');
    void encodeLink({ files }).then((fragment) => {
      link.href = `${import.meta.env.BASE_URL}playground/${fragment}`;
    });
    this.#actions.append(
      button('Run it', () => this.#press('run')),
      button('Step through it', () => this.#press('step')),
      link,
    );
  }

  /** Presses a button of the program's sandbox, which opens below the question. */
  #press(action: 'run' | 'step'): void {
    void this.#notices.attempt('The sandbox', async () => {
      const html = (await loadLessonQuestions(lessonOf(this.path)))[this.root.id]?.sandbox;
      if (!html || !this.root.isConnected) return;
      if (!this.#sandbox) this.root.after((this.#sandbox = fromMarkup(html)));
      if (this.#onSlide) required(this.#sandbox, '[data-action=expand]').click();
      const control = required(this.#sandbox, `[data-action=${action}]`);
      control.focus({ preventScroll: true });
      control.scrollIntoView({ block: 'center' });
      control.click();
    });
  }
}
