import type { Filter } from './filters.ts';
import { callHook, hookNames } from './hooks.ts';
import { badRequest } from './results.ts';
import type { Injectable } from './services.ts';

/** C#'s `int.MinValue`. */
export const LOWEST_ORDER = -(2 ** 31);

/** What `@apiController` adds. */
export const modelStateInvalidFilter: Filter = {
  name: 'ModelStateInvalidFilter',
  order: -2000,
  onActionExecuting(context) {
    const { isValid, errors } = context.modelState;
    if (isValid) return;
    const title = 'One or more validation errors occurred.';
    context.result = badRequest({ title, status: 400, errors });
  },
};

/** A filter that forwards to a controller's own action and result hooks, if it has any. */
export function controllerHooks(type: Injectable): Filter[] {
  const hooks = [...hookNames('action'), ...hookNames('result')]
    .filter((name) => name in type.prototype)
    .map((name) => [
      name,
      (context: { controller: Filter }, next: unknown) =>
        callHook(context.controller, name, context, next),
    ]);
  if (hooks.length === 0) return [];
  const filter: Filter = { name: type.name, order: LOWEST_ORDER, ...Object.fromEntries(hooks) };
  if (filter.onResultExecuting ?? filter.onResultExecuted) {
    // As in ASP.NET Core, they run inside an async filter, which notices a later `cancel`.
    filter.onResultExecutionAsync ??= async (context, next) => {
      filter.onResultExecuting?.(context);
      if (context.cancel) return;
      const executed = await next();
      filter.onResultExecuted?.(executed);
    };
  }
  return [filter];
}
