// What a picture is given, what it must export, and the parts that several are made from.
import { element, type Child } from '../dom/element.ts';
import type { RunEvent } from '../runtime/events.ts';

export interface FinishedRun {
  events: readonly RunEvent[];
  /** What the check traced and reported, in order. Empty where there was no verdict. */
  checkEvents: readonly RunEvent[];
  /** The source that ran, by file name, for quoting the lines that events point at. */
  files: Readonly<Record<string, string>>;
}

/**
 * What `src/kits/<channel>/picture/index.ts` exports. It draws a run that traced on that
 * channel. A stopped run, or one past the output limit, hands it only the first events.
 */
export interface Picture {
  /** Gives nothing if there is nothing worth showing, as when only the check traced. */
  draw(run: FinishedRun): HTMLElement | undefined;
  /** Imported with `?inline`: Astro would add a plain CSS import to every page. */
  styles: string;
}

/** A part of a picture that is drawn once, and then follows the reader's steps. */
export interface LivePart<Position> {
  node: HTMLElement;
  show(position: Position): void;
}

export interface FailedCheck {
  /** Its place in the verdict's list, from 1. */
  number: number;
  name: string;
  detail: string;
  /** What happened while it ran. */
  events: RunEvent[];
}

/** Checks run one after another, so each owns the events since the report before its own. */
export function failedChecksOf(checkEvents: readonly RunEvent[]): FailedCheck[] {
  const failed: FailedCheck[] = [];
  let events: RunEvent[] = [];
  let number = 0;
  for (const event of checkEvents) {
    if (event.type !== 'expectation') {
      events.push(event);
      continue;
    }
    const { name, outcome, detail = '' } = event;
    if (outcome !== 'pending') number++;
    if (outcome === 'fail' || outcome === 'error') failed.push({ number, name, detail, events });
    events = [];
  }
  return failed;
}

/** "1 step", "2 steps". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

let pickersDrawn = 0;

export interface Subjects<Subject> {
  /** Names the radio buttons, as in "Object to draw". */
  label: string;
  all: Subject[];
  first: Subject | undefined;
  name(subject: Subject, index: number): HTMLElement;
  draw(subject: Subject): Child[];
}

/** A radio button for each subject, if there are several, and the drawing of the chosen one. */
export function drawChosen<Subject>(subjects: Subjects<Subject>): [picker: Child, drawing: Child] {
  const { label, all, first } = subjects;
  const drawing = element('div');
  const show = (subject: Subject): void =>
    drawing.replaceChildren(...subjects.draw(subject).flatMap((part) => part || []));
  if (first) show(first);

  // Radio buttons with one name form one group, even across sandboxes.
  const name = `lab-picker-${++pickersDrawn}`;
  const choices = all.map((subject, index) => {
    const input = element('input', { type: 'radio', name, checked: subject === first });
    input.addEventListener('change', () => show(subject));
    return element('label', {}, input, subjects.name(subject, index));
  });
  const group = { class: 'lab-picker', role: 'radiogroup', 'aria-label': label };
  return [all.length > 1 && element('div', group, ...choices), drawing];
}
