import type { Binder } from './binding.ts';
import type { HttpContext } from './http.ts';
import type { Injectable, Services } from './services.ts';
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

/** An endpoint filter as an object, like C#'s `IEndpointFilter`. */
export interface EndpointFilterObject {
  invokeAsync(context: EndpointFilterContext, next: EndpointNext): unknown;
}

/** What a factory can learn about one endpoint. */
export interface EndpointFilterFactoryContext {
  /** The handler's binders, in the order of its arguments. */
  readonly parameters: readonly Binder[];
  readonly applicationServices: Services;
}

/** Runs once for each endpoint, and returns what runs for each request. `next` adds nothing. */
export type EndpointFilterFactory = (
  endpoint: EndpointFilterFactoryContext,
  next: (context: EndpointFilterContext) => Promise<unknown>,
) => (context: EndpointFilterContext) => unknown;

export interface EndpointBuilder {
  /**
   * The first filter added is the outermost. There is no `order`. All requests share an object.
   * A class is built, with its `inject` services, each time that a request reaches it.
   */
  addEndpointFilter(
    filter: EndpointFilter | EndpointFilterObject | Injectable<EndpointFilterObject>,
  ): EndpointBuilder;
  addEndpointFilterFactory(factory: EndpointFilterFactory): EndpointBuilder;
}

/** Gives an endpoint the filter, if any, that one call on its builder asked for. */
export type EndpointSource = (endpoint: EndpointFilterFactoryContext) => EndpointSlot[];

export function endpointBuilder(sources: EndpointSource[]): EndpointBuilder {
  return {
    addEndpointFilter(filter) {
      const slot = toSlot(filter);
      sources.push(() => [slot]);
      return this;
    },
    addEndpointFilterFactory(factory) {
      if (typeof factory !== 'function') throw new TypeError(FACTORY_FORM);
      const made = new Map<EndpointFilterFactoryContext, EndpointSlot[]>();
      sources.push((endpoint) => {
        if (!made.has(endpoint)) made.set(endpoint, runFactory(factory, endpoint));
        return made.get(endpoint)!;
      });
      return this;
    },
  };
}

const FACTORY_FORM =
  'An endpoint filter factory is (endpoint, next) => (context) => next(context).';

/** As in ASP.NET Core, the innermost factory runs first. */
export function endpointSlots(
  sources: readonly EndpointSource[],
  endpoint: EndpointFilterFactoryContext,
): EndpointSlot[] {
  return sources.reduceRight<EndpointSlot[]>(
    (inner, source) => [...source(endpoint), ...inner],
    [],
  );
}

function toSlot(filter: Parameters<EndpointBuilder['addEndpointFilter']>[0]): EndpointSlot {
  if (typeof filter === 'function') {
    const { name } = filter;
    if (!/^class\b/.test(String(filter))) return { name, run: filter as EndpointFilter };
    const type = filter as Injectable<EndpointFilterObject>;
    return {
      name,
      run: (context, next) =>
        toSlot(context.httpContext.requestServices.activate(type)).run(context, next),
    };
  }
  if (!filter?.invokeAsync) {
    throw new TypeError(
      'An endpoint filter is a function: (context, next) => next(context). Or it has that as invokeAsync.',
    );
  }
  const name = filter.constructor === Object ? '' : filter.constructor.name;
  return { name, run: (context, next) => filter.invokeAsync(context, next) };
}

function runFactory(
  factory: EndpointFilterFactory,
  endpoint: EndpointFilterFactoryContext,
): EndpointSlot[] {
  // A factory gets one `next` for all requests, but each request is traced on its own.
  const nextOf = new WeakMap<object, EndpointNext>();
  const next = (context: EndpointFilterContext): Promise<unknown> => {
    if (!context) throw new TypeError(FACTORY_FORM);
    return nextOf.get(context.httpContext)!(context);
  };
  const filter = factory(endpoint, next);
  if (typeof filter !== 'function') throw new TypeError(FACTORY_FORM);
  const run: EndpointFilter = (context, inner) => {
    nextOf.set(context.httpContext, inner);
    return filter(context);
  };
  return filter === next ? [] : [{ name: factory.name, run }];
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
