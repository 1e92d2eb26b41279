import type { HttpContext } from './http.ts';
import type { Part } from './trace-events.ts';
import { wrappingPart } from './trace.ts';
import type { Trace } from './trace.ts';

export interface EndpointFilterContext {
  readonly httpContext: HttpContext;
  /** The bound arguments, by position. The handler receives any changes. */
  readonly arguments: unknown[];
}

/** Runs the inner filters and the handler. It returns what they return, or throws what they throw. */
export type EndpointNext = (context?: EndpointFilterContext) => Promise<unknown>;

/** Wraps a handler or an action. Whatever it returns becomes the response. */
export type EndpointFilter = (context: EndpointFilterContext, next: EndpointNext) => unknown;

export interface EndpointBuilder {
  /** The first filter added is the outermost. There is no `order`. */
  addEndpointFilter(filter: EndpointFilter): EndpointBuilder;
}

export function endpointBuilder(filters: EndpointFilter[]): EndpointBuilder {
  return {
    addEndpointFilter(filter) {
      if (typeof filter !== 'function') {
        throw new TypeError('An endpoint filter is a function: (context, next) => next(context).');
      }
      filters.push(filter);
      return this;
    },
  };
}

export function endpointParts(filters: readonly EndpointFilter[]): Part[] {
  return filters.map(({ name }, index) => wrappingPart('endpoint', name, index));
}

export function runEndpointFilters(
  filters: readonly EndpointFilter[],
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
        filter(current, (given = current) => {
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
