import { element } from '../../../dom/element.ts';
import type { Move } from '../lab/moment.ts';
import type { FinishedRun } from '../../picture.ts';
import type { Cast } from './cast.ts';
import { linesOf } from './listing.ts';
import type { Step } from './walk.ts';
import { actionOf, aftermathOf, effectsOf } from './wording.ts';

/** One column per task and one row per step, so time runs down the page. */
export function drawLanes(steps: Step[], files: FinishedRun['files'], cast: Cast): HTMLElement {
  const headings = cast.names.map((name) =>
    element('th', { scope: 'col' }, cast.badge(name), ` ${name}`),
  );
  const row = (heading: string, task: string, card: HTMLElement): HTMLElement => {
    // From 0 to 1: how far to the right a card sits when it must be wider than its lane.
    const place = cast.names.indexOf(task) / Math.max(cast.names.length - 1, 1);
    card.style.setProperty('--place', String(place));
    card.prepend(cast.badge(task));
    const cells = cast.names.map((name) =>
      cast.tint(element('td', {}, name === task && card), name),
    );
    return element('tr', {}, element('th', { scope: 'row' }, heading), ...cells);
  };
  const rows = steps.flatMap((step, index) => [
    row(String(index + 1), step.move.task, drawStep(step, files)),
    ...step.woken.map((task) => row(String(index + 1), task, drawWaking(task, step))),
  ]);
  return element(
    'table',
    { class: 'schedule-lanes', 'aria-label': 'Who ran which line' },
    element('thead', {}, element('tr', {}, element('th', { scope: 'col' }, 'Step'), ...headings)),
    element('tbody', {}, ...rows),
  );
}

function drawStep(step: Step, files: FinishedRun['files']): HTMLElement {
  const { ending } = step.after;
  const failed = ending !== undefined && 'reason' in ending;
  const quoted = quote(step.move, files);
  return element(
    'div',
    { class: 'schedule-step', 'data-failed': failed },
    element('b', {}, `${failed ? '✗ ' : ''}${actionOf(step.move)}`),
    quoted && element('span', { class: 'schedule-note' }, ` line\u00a0${quoted.line}`),
    quoted && element('div', { class: 'schedule-quote', translate: 'no' }, quoted.text),
    ...effectsOf(step).map((effect) =>
      element('div', { class: 'schedule-effect', translate: 'no' }, `→ ${effect}`),
    ),
    element('div', { class: 'schedule-note' }, aftermathOf(step.move.task, step)),
  );
}

function drawWaking(task: string, step: Step): HTMLElement {
  return element(
    'div',
    { class: 'schedule-step', 'data-woken': true },
    `woken by ${step.move.task}`,
    element('div', { class: 'schedule-note' }, aftermathOf(task, step)),
  );
}

/** A line that only pauses says nothing, so the statement after it is quoted in its place. */
function quote(
  { at, kind }: Move,
  files: FinishedRun['files'],
): { line: number; text: string } | undefined {
  if (!at || kind === 'start') return undefined;
  const [own, following] = linesOf(files, at.file)
    .slice(at.line - 1)
    .map((text) => text.trim());
  if (!own) return undefined;
  return /^await pause\(.*\);/.test(own) && following && /^[\w#([]/.test(following)
    ? { line: at.line + 1, text: following }
    : { line: at.line, text: own };
}
