import type { Step } from './journeys.ts';

export const SVG = 'http://www.w3.org/2000/svg';
/** The least room, in pixels, between the path and the centre of a dot that it skips. */
const MIN_CLEARANCE = 12;
const BEND_HEIGHT = 22;

/** Joins the dots of `steps`. They are measured, because rows grow when their text wraps. */
export function drawPath(
  layer: SVGSVGElement,
  dots: ReadonlyMap<string, Element>,
  steps: readonly Step[],
): void {
  const origin = layer.getBoundingClientRect();
  const centres = new Map(
    [...dots].map(([row, dot]) => {
      const { x, y, width, height } = dot.getBoundingClientRect();
      return [row, { x: x + width / 2 - origin.x, y: y + height / 2 - origin.y }];
    }),
  );

  // Keeping one indent away takes the path round the outside of a box that it skips.
  const [outer = 0, inner = 0] = [...new Set([...centres.values()].map(({ x }) => Math.round(x)))];
  const clearance = Math.max(MIN_CLEARANCE, inner - outer);

  const segments = steps.slice(1).map((step, index) => {
    const previous = steps[index]!;
    const from = centres.get(previous.row)!;
    const to = centres.get(step.row)!;
    const passed = [...centres.values()].filter(({ y }) => (y - from.y) * (y - to.y) < 0);
    const lane = Math.min(
      from.x,
      to.x,
      ...passed.map(({ x }) => Math.max(x - clearance, outer - MIN_CLEARANCE)),
    );
    const bends = Number(lane !== from.x) + Number(lane !== to.x);
    const rise = to.y - from.y;
    const bend = Math.sign(rise) * Math.min(BEND_HEIGHT, Math.abs(rise) / Math.max(bends, 1));
    const curve = (x1: number, y1: number, x2: number): string =>
      `L${x1},${y1} C${x1},${y1 + bend / 2} ${x2},${y1 + bend / 2} ${x2},${y1 + bend}`;

    const segment = document.createElementNS(SVG, 'path');
    const out = lane === from.x ? '' : curve(from.x, from.y, lane);
    const back = lane === to.x ? '' : curve(lane, to.y - bend, to.x);
    segment.setAttribute('d', `M${from.x},${from.y} ${out} ${back} L${to.x},${to.y}`);
    segment.dataset.course = previous.course;
    return segment;
  });
  layer.replaceChildren(...segments);
}
