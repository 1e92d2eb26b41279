import type { Binder, Binders } from './binding.ts';
import { toFilterEntry, type FilterFactory, type FilterSource } from './filter-factories.ts';
import type { Filter } from './filters.ts';
import type { HttpContext } from './http.ts';

/** What the decorators on one class or method have said. */
export interface Attributes {
  filters: (Filter | FilterFactory)[];
  routes: { method: string; template: string; binders: Binder[] }[];
  allowAnonymous?: boolean;
  apiController?: boolean;
}

// Keyed by the class or method itself, since not every browser has Symbol.metadata.
const attributes = new WeakMap<object, Attributes>();

export function attributesOf(target: object): Attributes {
  if (!attributes.has(target)) attributes.set(target, { filters: [], routes: [] });
  return attributes.get(target)!;
}

type Placement = ClassDecoratorContext | ClassMethodDecoratorContext;

/** Puts filters on a controller or an action, as an attribute does in C#. */
export function use(...filters: FilterSource[]): (target: object, context?: Placement) => void {
  const entries = filters.map(toFilterEntry);
  // Decorators are applied from the bottom up, and filters count from the top down.
  return (target) => void attributesOf(target).filters.unshift(...entries);
}

/** Sets `context.allowAnonymous` for a controller or an action. It skips no filter by itself. */
export const allowAnonymous: (target: object, context?: Placement) => void = (target) => {
  attributesOf(target).allowAnonymous = true;
};

/** Adds the built-in action filter that answers invalid model state with 400. Its order is -2000. */
export const apiController: (target: object, context?: ClassDecoratorContext) => void = (
  target,
) => {
  attributesOf(target).apiController = true;
};

/** An action or a handler. It takes one argument for each binder, then the `HttpContext`. */
export type Handler<Args extends unknown[]> = (...args: [...Args, HttpContext]) => unknown;

type Route = <Args extends unknown[]>(
  template: string,
  ...binders: Binders<Args>
) => (action: Handler<Args>, context?: ClassMethodDecoratorContext) => void;

function route(method: string): Route {
  return (template, ...binders) =>
    (action) =>
      void attributesOf(action).routes.unshift({ method, template, binders });
}

/**
 * Makes a method the action for GET requests to a route.
 * It receives one argument for each binder, then the `HttpContext`.
 */
export const get: Route = route('GET');
/** Makes a method the action for POST requests to a route. */
export const post: Route = route('POST');
/** Makes a method the action for PUT requests to a route. */
export const put: Route = route('PUT');
/** Makes a method the action for DELETE requests to a route. */
export const del: Route = route('DELETE');
