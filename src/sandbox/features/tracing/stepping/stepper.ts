import type { Files } from '../../../../compiler/files.ts';
import { drawCodeSpans } from '../../../../dom/code-spans.ts';
import { button, element } from '../../../../dom/element.ts';
import { stepControls, type StepControls } from '../../../../dom/step-controls.ts';
import { Diagram } from './diagram.ts';
import type { Step, Timeline } from './timeline.ts';

/** The log keeps one height for the whole run, so that the diagram under it stays still. */
const MOST_LOG_ROWS = 5;

export interface StepperEvents {
  onMove(index: number, step: Step): void;
  onClose(): void;
}

/** The controls for moving through a timeline, and the state at the step that they are on. */
export class Stepper {
  readonly element: HTMLElement;
  readonly #timeline: Timeline;
  readonly #files: Readonly<Files>;
  readonly #onMove: StepperEvents['onMove'];
  readonly #diagram: Diagram;
  readonly #controls: StepControls;
  readonly #sentence = element('p', { class: 'lab-step-sentence', 'aria-live': 'polite' });
  readonly #stack = element('ol', {
    class: 'lab-step-list',
    'aria-label': 'Call stack',
    translate: 'no',
  });
  readonly #waiting = element('ul', { class: 'lab-step-list', 'aria-label': 'Waiting' });
  readonly #log = element('div', {
    class: 'lab-output',
    role: 'log',
    'aria-label': 'Output',
    tabindex: 0,
    translate: 'no',
  });
  #index = 0;

  constructor(timeline: Timeline, files: Readonly<Files>, { onMove, onClose }: StepperEvents) {
    this.#timeline = timeline;
    this.#files = files;
    this.#onMove = onMove;
    this.#diagram = new Diagram(timeline.steps);
    this.#controls = stepControls(timeline.steps.length, (index) => this.#show(index));
    const rows = timeline.output.reduce((sum, { text }) => sum + text.split('\n').length, 0);
    this.#log.style.setProperty('--rows', String(Math.min(MOST_LOG_ROWS, Math.max(1, rows))));

    const jumps: [label: string, key: string, to: () => number][] = [
      ['Over', 'ArrowDown', () => timeline.over(this.#index)],
      ['Out', 'ArrowUp', () => timeline.out(this.#index)],
      ['Next output', 'PageDown', () => this.#nextOutput()],
    ];
    const jumpButtons = jumps.map(([label, key, to]) => {
      const control = button(label, () => this.moveTo(to()));
      control.ariaKeyShortcuts = key;
      return control;
    });
    this.element = element(
      'section',
      { class: 'lab-stepper', 'aria-label': 'Step through' },
      this.#controls.node,
      element(
        'div',
        { class: 'lab-step-controls' },
        ...jumpButtons,
        button('Stop stepping', onClose),
      ),
      this.#sentence,
      this.#log,
      this.#stack,
      this.#diagram.element,
      this.#waiting,
    );

    const keys = new Map<string, () => number>([
      ['ArrowLeft', () => this.#index - 1],
      ['ArrowRight', () => this.#index + 1],
      ['Home', () => 0],
      ['End', () => Infinity],
      ...jumps.map(([, key, to]) => [key, to] as const),
    ]);
    this.element.addEventListener('keydown', (event) => {
      const to = keys.get(event.key);
      // Elsewhere, as on the slider or in the log, these keys have their usual work.
      if (!to || event.altKey || !(event.target as Element).matches('.lab-step-controls > button'))
        return;
      event.preventDefault();
      this.moveTo(to());
    });
  }

  focus(): void {
    this.#controls.next.focus({ preventScroll: true });
  }

  moveTo(index: number): void {
    this.#controls.goTo(index);
  }

  #show(index: number): void {
    const { steps } = this.#timeline;
    const step = steps[(this.#index = index)] as Step;
    this.#controls.slider.ariaValueText = `${index + 1} of ${steps.length}, ${step.at.file} line ${step.at.line}`;
    this.#drawSentence(step);
    this.#drawLog(step.printed);
    const hidden = step.depth - step.stack.length;
    const calls = [...(hidden > 0 ? [`${hidden} more`] : []), ...step.stack];
    this.#stack.replaceChildren(...calls.map((name) => element('li', {}, name)));
    this.#waiting.replaceChildren(
      ...step.waiting.map((text) => element('li', {}, ...drawCodeSpans(text))),
    );
    this.#diagram.draw(step, steps[index - 1]);
    this.#onMove(index, step);
  }

  /** The first step by which more has been printed. */
  #nextOutput(): number {
    const { steps } = this.#timeline;
    const found = steps.findIndex(({ printed }) => printed > (steps[this.#index] as Step).printed);
    return found < 0 ? Infinity : found;
  }

  #drawSentence({ at, note = 'About to run' }: Step): void {
    const line = this.#files[at.file]?.split('\n', at.line)[at.line - 1]?.trim();
    const sentence = note.replace(/^t/, 'T');
    this.#sentence.replaceChildren(
      element(
        'span',
        {},
        element('b', {}, `Step ${this.#index + 1} of ${this.#timeline.steps.length}. `),
        ...drawCodeSpans(`${sentence}:`),
      ),
      element('samp', { translate: 'no' }, element('i', {}, `${at.file}:${at.line} `), line),
    );
  }

  #drawLog(count: number): void {
    const log = this.#log;
    const added = this.#timeline.output
      .slice(log.children.length, count)
      .map(({ level, text }, offset) => {
        const line = log.children.length + offset;
        const jump = element(
          'button',
          { type: 'button', title: 'Go to the step that printed this' },
          text,
        );
        jump.addEventListener('click', () => {
          this.focus();
          this.moveTo(this.#timeline.printerOf(line));
        });
        return element('div', { 'data-level': level }, text && jump);
      });
    while (log.children.length > count) log.lastElementChild?.remove();
    log.append(...added);
    log.scrollTop = log.scrollHeight;
  }
}
