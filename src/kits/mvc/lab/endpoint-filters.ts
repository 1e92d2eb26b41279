import type { HttpContext } from './http.ts';
import type { Part } from './trace-events.ts';
import { wrappingPart, type Trace } from './trace.ts';

export interface EndpointFilterContext {
  readonly httpContext: HttpContext;
  /** The bound arguments, by position. The handler receives any changes. */
  readonly arguments: unknown[];
}

/** Runs the inner filters and the handler. It returns what they return, or throws what they throw. */
export type EndpointNext = (context?: EndpointFilterContext) => Promise<unknown>;

/** Wraps a handler or an action. Whatever it returns becomes the response. */
export type EndpointFilter = (context: EndpointFilterContext, next: EndpointNext) => unknown;

/** A filter's place on one endpoint, whichever form it was added in. */
export interface EndpointSlot {
  name: string;
  run: EndpointFilter;
}

export function endpointParts(filters: readonly EndpointSlot[]): Part[] {
  return filters.map(({ name }, index) => wrappingPart('endpoint', name, index));
}

export function runEndpointFilters(
  filters: readonly EndpointSlot[],
  context: EndpointFilterContext,
  handler: (args: unknown[]) => Promise<unknown>,
  trace: Trace,
): Promise<unknown> {
  async function runFrom(index: number, current: EndpointFilterContext): Promise<unknown> {
    const filter = filters[index];
    if (!filter) return handler(current.arguments);
    let passedOn = current;
    const returned = await trace.around(
      wrappingPart('endpoint', filter.name, index),
      (next) =>
        filter.run(current, (given = current) => {
          passedOn = given;
          return next();
        }),
      () => runFrom(index + 1, passedOn),
    );
    if (returned === undefined) trace.effect('note', 'returns nothing');
    return returned;
  }
  return runFrom(0, context);
}
