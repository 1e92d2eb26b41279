import type { Part, Phase, Stage } from '../lab/trace-events.ts';
import { rowOf } from './journeys.ts';

export interface Row {
  row: string;
  part: Part;
  phase: Phase;
}

export interface Box {
  title: string;
  children: (Box | Row)[];
}

/** What one member of each stage is called. The other stages are single steps. */
export const MEMBER_NAMES: Partial<Record<Stage, string>> = {
  middleware: 'middleware',
  authorization: 'authorization filter',
  resource: 'resource filter',
  exception: 'exception filter',
  action: 'action filter',
  endpoint: 'endpoint filter',
  result: 'result filter',
};

const TITLES: Partial<Record<Stage, string>> = {
  middleware: 'middleware',
  exception: 'watched by exception filters',
};

/** Nests the parts as the pipeline does, so that time runs from top to bottom. */
export function layOut(parts: readonly Part[]): (Box | Row)[] {
  const rows = (stage: Stage, phase: Phase): Row[] =>
    parts
      .filter((part) => part.stage === stage && part[phase])
      .map((part) => ({ row: rowOf(part.id, phase), part, phase }));

  function nest(stage: Stage, ...inside: (Box | Row)[][]): (Box | Row)[] {
    const children = [
      ...rows(stage, 'before'),
      ...inside.flat(),
      ...rows(stage, 'after').reverse(),
    ];
    const member = MEMBER_NAMES[stage];
    // A stage with nothing registered gets no box.
    if (!member || !parts.some((part) => part.stage === stage)) return children;
    return [{ title: TITLES[stage] ?? `${member}s`, children }];
  }

  const action = nest('action', nest('endpoint', nest('handler')));
  const guarded = nest('exception', nest('controller'), nest('binding'), action);
  const resource = nest('resource', guarded, nest('result', nest('execution')));
  return nest('middleware', nest('routing'), nest('authorization'), resource);
}

export function rowsIn(nodes: readonly (Box | Row)[]): Row[] {
  return nodes.flatMap((node) => ('children' in node ? rowsIn(node.children) : [node]));
}
