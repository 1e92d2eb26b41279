import { element } from '../../../../dom/element.ts';
import type { LivePart } from '../../../../kits/picture.ts';
import type { Box, Row } from '../../../../tracing/protocol.ts';
import { layOut, type Slot } from './layout.ts';
import type { Step } from './timeline.ts';

/** In units of one row's height, which the styles set. */
const BOX_WIDTH = 9.4;
const GAP = 1.5;

/** Boxes and arrows. It is a list, which a phone and a screen reader get without the places and arrows. */
export function drawDiagram(steps: readonly Step[]): LivePart<number> {
  const slots = layOut(steps);
  const list = element('ul', { 'aria-label': 'Variables and objects' });
  const arrows = svg('svg', { 'aria-hidden': 'true' });
  const sheet = element('div', {}, list, arrows);
  const used = new Set([...slots.values()].map(({ column }) => column));
  // Room on the right for an arrow that turns back.
  const width = leftOf(Math.max(0, ...used) + 1) - 0.5;
  sheet.style.setProperty('--width', String(width));
  sheet.style.setProperty('--box-width', String(BOX_WIDTH));

  /** What differs from the step before is marked. */
  function show(index: number): void {
    const { boxes } = steps[index] as Step;
    const before = steps[index - 1]?.boxes ?? boxes;
    const placed = [...boxes]
      .map(([key, box]) => ({ key, box, ...(slots.get(key) as Slot) }))
      .sort((a, b) => a.column - b.column || a.top - b.top);
    const height = Math.max(0, ...placed.map(({ top, box }) => top + box.rows.length + 1.5));
    sheet.style.setProperty('--height', String(height));
    arrows.setAttribute('viewBox', `0 0 ${width} ${height}`);

    list.replaceChildren(
      ...placed.map(({ key, box, column, top }) => {
        const item = drawBox(box, before.get(key));
        item.style.setProperty('--x', String(leftOf(column)));
        item.style.setProperty('--y', String(top));
        return item;
      }),
    );
    arrows.replaceChildren(
      ...placed.flatMap((from) =>
        from.box.rows.flatMap(({ ref }, row) => {
          const to = ref && boxes.has(ref) && slots.get(ref);
          return to ? drawArrow(from, row, to) : [];
        }),
      ),
    );
  }
  const group = { tabindex: 0, role: 'group', 'aria-label': 'Diagram', translate: 'no' };
  return { node: element('div', { class: 'lab-diagram', ...group }, sheet), show };
}

function leftOf(column: number): number {
  return column * (BOX_WIDTH + GAP);
}

function drawBox({ title, kind, rows }: Box, before: Box | undefined): HTMLElement {
  const isOld = ({ name, text }: Row): boolean =>
    before?.rows.some((old) => old.name === name && old.text === text) ?? false;
  return element(
    'li',
    { 'data-kind': kind, 'data-changed': !before },
    element('b', { title }, title),
    element('ul', {}, ...rows.map((row) => drawRow(row, !isOld(row)))),
  );
}

function drawRow({ name, text, ref, uninitialized }: Row, isChanged: boolean): HTMLElement {
  const attributes = { 'data-ref': Boolean(ref), 'data-uninitialized': uninitialized };
  return element(
    'li',
    { 'data-changed': isChanged, title: `${name}: ${text}` },
    element('span', {}, name),
    element('span', { class: 'sr-only' }, ref ? ' refers to ' : ' is '),
    element('span', attributes, text),
    isChanged && element('span', { class: 'sr-only' }, ' (just changed)'),
  );
}

/** From the end of a row to the title of a box: its left side, or its right if the arrow turns back. */
function drawArrow(from: Slot, row: number, to: Slot): SVGElement[] {
  const [x1, y1] = [leftOf(from.column) + BOX_WIDTH, from.top + row + 1.5];
  const side = to.column > from.column ? -1 : 1;
  const [x2, y2] = [leftOf(to.column) + (side > 0 ? BOX_WIDTH : 0), to.top + 0.5];
  const out = to.column < from.column ? -BOX_WIDTH : 0;
  const bend = out ? -0.9 : 0.9;
  return [
    svg('path', {
      d: `M${x1 + out} ${y1}C${x1 + out + bend} ${y1} ${x2 + side * 1.1} ${y2} ${x2 + side * 0.3} ${y2}`,
    }),
    svg('polygon', {
      points: `${x2},${y2} ${x2 + side * 0.35},${y2 - 0.18} ${x2 + side * 0.35},${y2 + 0.18}`,
    }),
  ];
}

function svg(tag: string, attributes: Record<string, string>): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}
