import { element } from '../../../dom/element.ts';
import type { Position } from './walk.ts';

/** More squares than this would be a wall. */
const MOST_SQUARES = 100;

/** Whether each order that the reader has played to its end failed, by its place in the row. */
export type Played = Map<number, boolean>;

/** A square for each order. Every choice rules some out, and a finished order keeps its mark. */
export function drawTally(total: number, { node, firstOrder }: Position, played: Played): Node[] {
  const squares = Array.from({ length: total > MOST_SQUARES ? 0 : total }, (_, order) => {
    const failed = played.get(order);
    const mark = failed === undefined ? undefined : failed ? '✗' : '✓';
    const open = order >= firstOrder && order < firstOrder + node.orders;
    return element('span', { 'data-open': open, 'data-mark': mark }, mark);
  });
  const orders = `${total} order${total === 1 ? '' : 's'}`;
  const text = node.moment.ending
    ? `You have seen ${played.size} of ${orders}.`
    : `${node.orders} of ${orders} still possible.`;
  return [
    element('span', { class: 'schedule-squares', 'aria-hidden': 'true' }, ...squares),
    element('span', { class: 'schedule-note' }, text),
  ];
}
