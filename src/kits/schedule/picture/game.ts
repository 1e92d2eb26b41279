import { button, details, element } from '../../../dom/element.ts';
import type { ScheduleTrace } from '../lab/trace.ts';
import { counted, type FinishedRun } from '../../picture.ts';
import { castOf } from './cast.ts';
import { drawControls } from './controls.ts';
import { drawLanes } from './lanes.ts';
import { drawListing } from './listing.ts';
import { isWhole, lanesOf, walk, type Position } from './walk.ts';
import { outcomeOf, sentenceOf, verdictOf, type Outcome } from './wording.ts';

/**
 * "Be the scheduler": the reader walks the tree of orders that the explorer traced. A replay opens
 * on the failing order, and can take its steps one by one.
 */
export function drawGame(
  trace: ScheduleTrace,
  files: FinishedRun['files'],
  { replay = false } = {},
): HTMLElement {
  const cast = castOf(lanesOf(trace));
  const whole = isWhole(trace);
  const played: Played = new Map();
  let path: number[] = [];
  /** The orders that were shown to their end. To play one again is not to find it. */
  const given = new Set<number>();
  /** The game stands on moves that were made for the reader. */
  let isHelped = false;

  const listing = drawListing(trace, files, cast);
  const controls = drawControls(trace, cast, (move) => goTo([...path, move]));
  const state = element('dl', { class: 'schedule-state', 'aria-label': 'Shared state' });
  const outcome = element('p', { class: 'schedule-outcome', 'aria-live': 'polite' });
  const tally = element('div', { class: 'schedule-tally' });
  const lanes = element('div', { class: 'schedule-lanes-frame' });
  const sentences = element('ol');
  const history = element('div', {}, lanes, details('This order as text', sentences));
  const back = button('Step back', () => goTo(path.slice(0, -1)));
  const again = button('Start over', () => goTo([]));
  const reveal = button('Show me the bug', () =>
    trace.shortestFailure ? goTo(trace.shortestFailure, true) : announce(verdictOf(trace)),
  );

  const failing = trace.shortestFailure ?? [];
  const replayStep = button('Replay the next step', () => {
    const onCourse = path.length < failing.length && path.every((move, at) => move === failing[at]);
    goTo(failing.slice(0, onCourse ? path.length + 1 : 1), true);
  });

  function announce({ tone, heading, detail }: Outcome): void {
    if (tone) outcome.dataset.outcome = tone;
    else delete outcome.dataset.outcome;
    outcome.replaceChildren(element('b', {}, heading), ` ${detail}`);
  }

  function goTo(destination: number[], shown = false): void {
    path = destination;
    const position = walk(trace, path);
    const { node, steps, firstOrder } = position;
    const { ending } = node.moment;
    isHelped = shown || (isHelped && path.length > 0);
    if (ending && shown) given.add(firstOrder);
    if (ending && ending.kind !== 'bound')
      played.set(firstOrder, node.failing > 0 ? 'fail' : 'pass');

    listing.show(position);
    controls.show(node);
    state.replaceChildren(...drawState(position));
    announce(outcomeOf(trace, position, isHelped || given.has(firstOrder)));
    if (whole) tally.replaceChildren(...drawTally(trace.nodes[0]?.orders ?? 0, position, played));
    lanes.replaceChildren(drawLanes(steps, files, cast));
    sentences.replaceChildren(...steps.map((step) => element('li', {}, sentenceOf(step))));
    history.hidden = path.length === 0;
    back.ariaDisabled = again.ariaDisabled = String(path.length === 0);
  }

  if (!whole) tally.append('There are too many orders to draw them all, so some steps are closed.');
  goTo(replay ? failing : [], replay);
  const heading = replay ? 'Replay' : 'Be the scheduler';
  const title = trace.title ? `${heading}: ${trace.title}` : heading;
  return element(
    'div',
    { class: 'schedule-game', role: 'group', 'aria-label': title },
    !replay && element('p', {}, element('b', { class: 'schedule-title' }, title), goalOf(trace)),
    listing.node,
    // Above anything that changes height, so that the buttons stay under the reader's finger.
    controls.node,
    state,
    outcome,
    element('div', { class: 'schedule-actions' }, back, again, replay ? replayStep : reveal),
    tally,
    history,
  );
}

function goalOf({ rules }: ScheduleTrace): string {
  const quoted = rules.map((rule) => `“${rule}”`).join(' or ');
  const goal = quoted ? `break the rule ${quoted}` : 'make a task throw';
  return `You decide who steps next. To win, ${goal}, or leave the tasks stuck.`;
}

function drawState({ node, steps }: Position): HTMLElement[] {
  const changed = new Set(steps.at(-1)?.changes.map(([name]) => name));
  return Object.entries(node.moment.state).map(([name, value]) =>
    element(
      'div',
      { 'data-changed': changed.has(name), translate: 'no' },
      element('dt', {}, name),
      element('dd', {}, value),
    ),
  );
}

/** More squares than this would be a wall. */
const MOST_SQUARES = 100;
const MARKS = { pass: '✓', fail: '✗' };

/** How each order that the reader has played to its end came out, by its place in the row. */
type Played = Map<number, 'pass' | 'fail'>;

/** A square for each order. Every choice rules some out, and a finished order keeps its mark. */
function drawTally(total: number, { node, firstOrder }: Position, played: Played): Node[] {
  const squares = Array.from({ length: total > MOST_SQUARES ? 0 : total }, (_, order) => {
    const outcome = played.get(order);
    const open = order >= firstOrder && order < firstOrder + node.orders;
    return element(
      'span',
      { 'data-open': open, 'data-outcome': outcome },
      outcome && MARKS[outcome],
    );
  });
  const orders = counted(total, 'order');
  const text = node.moment.ending
    ? `You have seen ${played.size} of ${orders}.`
    : `${node.orders} of ${orders} still possible.`;
  return [
    element('span', { class: 'schedule-squares', 'aria-hidden': 'true' }, ...squares),
    element('span', { class: 'schedule-note' }, text),
  ];
}
