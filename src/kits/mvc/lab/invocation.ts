import type { Action } from './actions.ts';
import type { ModelState } from './binding.ts';
import type { FilterContext } from './contexts.ts';
import type { EndpointSlot } from './endpoint-filters.ts';
import type { Slot } from './filter-list.ts';
import type { FilterStage } from './hooks.ts';
import type { HttpContext } from './http.ts';
import type { ActionResult } from './results.ts';
import { asContext, type Trace } from './trace.ts';

/** What the stages share while one request goes through one action's filters. */
export interface Invocation {
  readonly action: Action;
  readonly httpContext: HttpContext;
  readonly modelState: ModelState;
  readonly slots: readonly Slot[];
  readonly endpointFilters: readonly EndpointSlot[];
  readonly trace: Trace;
  controller?: object;
  result?: ActionResult;
}

export function slotsOf({ slots }: Invocation, stage: FilterStage): Slot[] {
  return slots.filter((slot) => slot.stage === stage);
}

/** A hook's context: what all of them have, and this stage's own `fields`. */
export function createContext<Fields extends object>(
  { action, httpContext, modelState }: Invocation,
  fields: Fields,
): FilterContext & Fields {
  return asContext({
    httpContext,
    request: httpContext.request,
    response: httpContext.response,
    items: httpContext.items,
    get user() {
      return httpContext.user;
    },
    actionName: action.name,
    allowAnonymous: action.allowAnonymous,
    modelState,
    ...fields,
  });
}
