import type { Action, FilterDescriptor } from './actions.ts';
import { LOWEST_ORDER } from './built-in-filters.ts';
import { isFactory } from './filter-factories.ts';
import type { Filter } from './filters.ts';
import { FILTER_STAGES, hookNames, HOOKS, rejectMisspeltHooks, type FilterStage } from './hooks.ts';
import type { Services } from './services.ts';
import type { Part } from './trace-events.ts';

/** A filter's place in one stage of one request. */
export interface Slot {
  filter: Filter;
  stage: FilterStage;
  part: Part;
}

/** Sorts an action's filters, makes those that come from factories, and deals them into stages. */
export function createFilters(
  action: Action,
  globals: readonly FilterDescriptor[],
  services: Services,
): Slot[] {
  // The sort is stable, so equal orders stay as listed: by scope, then by registration.
  const sorted = [...globals, ...action.filters].sort((a, b) => orderOf(a) - orderOf(b));
  const made = sorted.map((descriptor) => ({
    descriptor,
    filter: action.reused.get(descriptor) ?? instantiate(descriptor, services),
  }));
  for (const { descriptor, filter } of made) {
    const { entry } = descriptor;
    if (isFactory(entry) && entry.isReusable) action.reused.set(descriptor, filter);
  }
  return FILTER_STAGES.flatMap((stage) =>
    made
      .filter(({ filter }) => hookNames(stage).some((name) => filter[name]))
      .map(({ descriptor, filter }, index) => ({
        filter,
        stage,
        part: describe(filter, descriptor, stage, index),
      })),
  );
}

function orderOf({ entry }: FilterDescriptor): number {
  return entry.order ?? 0;
}

function instantiate({ entry }: FilterDescriptor, services: Services): Filter {
  if (!isFactory(entry)) return entry;
  const filter = entry.createInstance(services);
  if (!filter) throw new TypeError("A factory's createInstance must return a filter.");
  rejectMisspeltHooks(filter);
  return filter;
}

function describe(
  filter: Filter,
  descriptor: FilterDescriptor,
  stage: FilterStage,
  index: number,
): Part {
  const { before, after, async } = HOOKS[stage];
  const order = orderOf(descriptor);
  const className = filter.constructor === Object ? undefined : filter.constructor?.name;
  const facts = [
    `${descriptor.scope} scope`,
    order !== 0 && `order ${order === LOWEST_ORDER ? 'lowest' : order}`,
    filter[async] && order !== LOWEST_ORDER && 'async',
    stage === 'result' && filter.alwaysRun && 'always runs',
  ];
  return {
    id: `${stage} ${index}`,
    stage,
    name: String(filter.name || className || `${stage} filter ${index + 1}`),
    detail: facts.filter(Boolean).join(', '),
    before: Boolean(before && (filter[async] ?? filter[before])),
    after: Boolean(after && (filter[async] ?? filter[after])),
  };
}
