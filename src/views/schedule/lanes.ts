import { element } from '../../dom/element.ts';
import type { Move } from '../../lab/schedule/moment.ts';
import type { FinishedRun } from '../view.ts';
import type { Cast } from './cast.ts';
import { linesOf } from './listing.ts';
import type { Step } from './walk.ts';
import { actionOf, aftermathOf, effectsOf } from './wording.ts';

/** One column per task and one row per step, so time runs down the page. */
export function drawLanes(steps: Step[], files: FinishedRun['files'], cast: Cast): HTMLElement {
  const headings = cast.names.map((name) =>
    element('th', { scope: 'col' }, cast.badge(name), ` ${name}`),
  );
  const rows = steps.map((step, index) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, String(index + 1)),
      ...cast.names.map((name) =>
        cast.tint(element('td', {}, name === step.move.task && drawStep(step, files)), name),
      ),
    ),
  );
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
  const aftermath = aftermathOf(step);
  return element(
    'div',
    { class: 'schedule-step', 'data-failed': failed },
    element('b', {}, `${failed ? '✗ ' : ''}${actionOf(step.move)}`),
    quoted && element('span', { class: 'schedule-note' }, ` line ${quoted.line}`),
    quoted && element('div', { class: 'schedule-quote' }, quoted.text),
    ...effectsOf(step).map((effect) => element('div', { class: 'schedule-effect' }, `→ ${effect}`)),
    aftermath && element('div', { class: 'schedule-note' }, aftermath),
  );
}

/** A line that only pauses says nothing, so the statement after it is quoted in its place. */
function quote(
  { at }: Move,
  files: FinishedRun['files'],
): { line: number; text: string } | undefined {
  if (!at) return undefined;
  const [own, following] = linesOf(files, at.file)
    .slice(at.line - 1)
    .map((text) => text.trim());
  if (!own) return undefined;
  return /^await pause\(.*\);/.test(own) && following && /^[\w#([]/.test(following)
    ? { line: at.line + 1, text: following }
    : { line: at.line, text: own };
}
