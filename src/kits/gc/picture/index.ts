import { element } from '../../../dom/element.ts';
import { tracesOf } from '../../../runtime/events.ts';
import type { FinishedRun } from '../../picture.ts';
import { timelineOf, type Life, type Moment } from './timeline.ts';
import { describeLife, describeMoment, describeOmissions } from './wording.ts';

export { default as styles } from './lifetimes.css?inline';

const MAX_MOMENTS = 60;

const letterOf = (lane: number): string => String.fromCharCode('A'.charCodeAt(0) + lane);

/** Time runs downwards, so that each event has a line of text beside it, even on a phone. */
export function draw({ events, checkEvents }: FinishedRun): HTMLElement {
  const own = tracesOf(events, 'gc').length > 0;
  const { lives, moments, omitted } = timelineOf(own ? events : checkEvents);
  const where = own ? 'this run' : 'the check';
  const rows = moments
    .slice(0, MAX_MOMENTS)
    .map((moment, index) => drawMoment(moment, moments[index - 1], lives));
  const undrawn = moments.length - rows.length;
  return element(
    'div',
    { class: 'lifetimes', role: 'group', 'aria-label': 'Object lifetimes' },
    element('p', {}, element('b', {}, 'Lifetimes'), ` in ${where}, from top to bottom`),
    element('ol', { 'aria-label': 'Events' }, ...rows),
    omitted + undrawn > 0 && element('p', {}, describeOmissions(omitted, undrawn)),
    lives.length > 0
      ? element('ul', { 'aria-label': 'Objects' }, ...lives.map(drawSummary))
      : element('p', {}, 'Call watch(object, name) to give an object a bar here.'),
  );
}

function drawMoment(moment: Moment, previous: Moment | undefined, lives: Life[]): HTMLElement {
  const { kind, collecting, stages } = moment;
  const lanes = lives.map((life, lane) =>
    element(
      'span',
      { 'data-above': previous?.stages[lane], 'data-below': kind !== 'end' && stages[lane] },
      moment.lives.includes(life) && drawMark(kind, lane),
    ),
  );
  return element(
    'li',
    { 'data-kind': kind, 'data-collecting': collecting },
    element('span', { class: 'lifetimes-lanes', 'aria-hidden': 'true' }, ...lanes),
    kind === 'output' && element('span', { class: 'sr-only' }, 'Printed: '),
    kind === 'output'
      ? element('samp', { translate: 'no' }, describeMoment(moment))
      : element('span', {}, describeMoment(moment)),
  );
}

function drawMark(kind: Moment['kind'], lane: number): HTMLElement {
  return element('i', { 'data-mark': kind }, kind === 'created' && letterOf(lane));
}

function drawSummary(life: Life, lane: number): HTMLElement {
  return element(
    'li',
    {},
    element('span', { 'aria-hidden': 'true' }, drawMark('created', lane)),
    element('span', {}, element('b', { translate: 'no' }, life.name), `: ${describeLife(life)}`),
  );
}
