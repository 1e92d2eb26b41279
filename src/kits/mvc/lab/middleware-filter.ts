import type { Middleware, Next } from './app.ts';
import type { Filter } from './filters.ts';

/**
 * Runs middleware as a resource filter, so that it applies to chosen actions and sees route values.
 * Its `next` throws, as middleware's does, but catching there does not stop the exception.
 */
export function middlewareFilter(
  middleware: Middleware | Middleware[],
  { order }: { order?: number } = {},
): Filter {
  const chain = [middleware].flat();
  if (chain.some((each) => typeof each !== 'function')) {
    throw new TypeError('middlewareFilter takes a function, or a list of them.');
  }
  return {
    name: chain[0]?.name || 'MiddlewareFilter',
    order,
    onResourceExecutionAsync: ({ httpContext }, next) =>
      chain.reduceRight<Next>(
        (inside, each) => async () => void (await each(httpContext, inside)),
        async () => {
          const { exception, exceptionHandled } = await next();
          if (exception && !exceptionHandled) throw exception;
        },
      )(),
  };
}
