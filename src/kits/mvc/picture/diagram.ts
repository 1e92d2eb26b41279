import { element, type Child } from '../../../dom/element.ts';
import type { LivePart } from '../../picture.ts';
import type { Journey } from './journeys.ts';
import { layOut, type Box, type Row } from './layout.ts';
import { drawPath, SVG } from './path.ts';
import { effectLabel, phaseLabel, replyTrouble } from './wording.ts';

/** The kinds of span that quote the program. */
const CODE = ['name', 'body'];

const span = (name: string, ...children: Child[]): HTMLElement =>
  element(
    'span',
    { class: `pipeline-${name}`, translate: CODE.includes(name) && 'no' },
    ...children,
  );

const chip = (effect: string, text: string): HTMLElement =>
  element('span', { class: 'pipeline-effect', 'data-effect': effect }, text);

/** It shows the path as far as a step. */
export function createDiagram(journey: Journey): LivePart<number> {
  const { label, parts, steps, reply } = journey;
  const rows = new Map<string, HTMLElement>();
  const dots = new Map<string, HTMLElement>();

  function drawRow(row: string, kind: string, ...content: Child[]): HTMLElement {
    const visits = steps.filter((step) => step.row === row);
    const effects = visits.flatMap((step) => step.effects);
    const dot = span('dot');
    const node = element(
      'div',
      {
        class: 'pipeline-row',
        'data-kind': kind,
        'data-course': visits.at(-1)?.course,
        'data-turn': effects.findLast(({ effect }) => effect !== 'note')?.effect,
      },
      dot,
      span(
        'text',
        ...content,
        visits.length > 1 && chip('note', `runs ${visits.length} times`),
        ...effects.map((each) => chip(each.effect, effectLabel(each))),
        visits.length === 0 && span('skipped', reply ? 'skipped' : 'not reached'),
      ),
    );
    rows.set(row, node);
    dots.set(row, dot);
    return node;
  }

  function drawNode(node: Box | Row): HTMLElement {
    if ('children' in node) {
      const title = element('div', { class: 'pipeline-title' }, node.title);
      return element('div', { class: 'pipeline-box' }, title, ...node.children.map(drawNode));
    }
    const { row, part, phase } = node;
    // A filter's scope and order are given once, on its first row.
    const detail = phase === 'before' || !part.before ? part.detail : undefined;
    const facts = [phaseLabel(part, phase), detail].filter(Boolean).join(' · ');
    return drawRow(row, part.stage, span('name', part.name), facts && span('facts', facts));
  }

  const trouble = replyTrouble(journey);
  const layer = document.createElementNS(SVG, 'svg');
  const node = element(
    'div',
    {
      class: 'pipeline-diagram',
      role: 'img',
      'aria-label': `The path of ${label} through the pipeline. The same path follows as text.`,
    },
    drawRow('request', 'end', span('name', label)),
    ...layOut(parts).map(drawNode),
    drawRow(
      'reply',
      'end',
      span('name', reply ? String(reply.status) : 'Response'),
      reply && (reply.body ? span('body', reply.body) : span('facts', 'no body')),
      trouble && chip('threw', trouble),
    ),
    layer,
  );

  let travelled = steps;
  new ResizeObserver(() => drawPath(layer, dots, travelled)).observe(node);

  function show(index: number): void {
    travelled = steps.slice(0, index + 1);
    for (const [row, rowNode] of rows) {
      const isHere = (step: { row: string }): boolean => step.row === row;
      const unvisited = steps.some(isHere) ? 'ahead' : 'skipped';
      rowNode.dataset.state = travelled.some(isHere) ? 'ran' : unvisited;
      rowNode.toggleAttribute('data-current', steps[index]?.row === row);
    }
    drawPath(layer, dots, travelled);
  }
  return { node, show };
}
