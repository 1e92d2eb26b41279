import type { Box } from '../../../../tracing/protocol.ts';
import type { Step } from './timeline.ts';

/** In rows of text. A box takes one for its title, and is followed by one of space. */
export interface Slot {
  column: number;
  top: number;
}

interface Tenancy extends Slot {
  key: string;
  first: number;
  last: number;
  height: number;
}

const COLUMNS = 3;

/**
 * One place for each box, for the whole run, so that nothing moves between steps. A layout of the
 * graph would give every box a place of its own, but most live briefly, and can share one.
 */
export function layOut(steps: readonly Step[]): Map<string, Slot> {
  const tenancies = new Map<string, Tenancy>();
  steps.forEach(({ boxes }, index) => {
    for (const [key, box] of boxes) {
      const tenancy = tenancies.get(key) ?? newTenancy(key, index, boxes, tenancies);
      tenancies.set(key, tenancy);
      tenancy.last = index;
      tenancy.height = Math.max(tenancy.height, box.rows.length + 1.5);
    }
  });

  // Modules first, so that calls stack up below them.
  const order = ({ key }: Tenancy): number => (key.startsWith('module') ? 0 : 1);
  let placed: Tenancy[] = [];
  for (const tenancy of [...tenancies.values()].sort(
    (a, b) => order(a) - order(b) || a.first - b.first,
  )) {
    if (order(tenancy) > 0) placed = placed.filter(({ last }) => last >= tenancy.first);
    const neighbours = placed
      .filter(
        ({ column, first, last }) =>
          column === tenancy.column && first <= tenancy.last && last >= tenancy.first,
      )
      .sort((a, b) => a.top - b.top);
    for (const { top, height } of neighbours) {
      if (tenancy.top + tenancy.height > top) tenancy.top = Math.max(tenancy.top, top + height);
    }
    placed.push(tenancy);
  }
  return tenancies;
}

/** Calls and modules are on the left, then what they refer to, then all the rest. */
function newTenancy(
  key: string,
  first: number,
  boxes: ReadonlyMap<string, Box>,
  known: ReadonlyMap<string, Tenancy>,
): Tenancy {
  const holders = [...boxes].filter(([, { rows }]) => rows.some(({ ref }) => ref === key));
  const columns = holders.map(([holder, { kind }]) =>
    kind === 'object' ? (known.get(holder)?.column ?? 1) : 0,
  );
  const column =
    boxes.get(key)?.kind === 'object' ? Math.min(COLUMNS - 1, Math.min(...columns) + 1) : 0;
  return { key, column, top: 0, first, last: first, height: 0 };
}
