import { bindArguments, inOrder, ModelState, type Binder } from './binding.ts';
import { endpointParts, runEndpointFilters, type EndpointSlot } from './endpoint-filters.ts';
import type { HttpContext } from './http.ts';
import { EmptyResult, isResult } from './results.ts';
import { asContext, singlePart, type Trace } from './trace.ts';

/** A route with a function and no controller. Only endpoint filters apply to it. */
export interface MinimalEndpoint {
  handler: (...args: unknown[]) => unknown;
  binders: readonly Binder[];
  filters: readonly EndpointSlot[];
}

export async function runMinimalEndpoint(
  { handler, binders, filters }: MinimalEndpoint,
  httpContext: HttpContext,
  trace: Trace,
): Promise<void> {
  const { response } = httpContext;
  const binding = singlePart('binding', 'Bind the arguments');
  const handling = singlePart('handler', handler.name || 'The handler');
  const execution = singlePart('execution', 'Write the result');
  trace.plan([binding, ...endpointParts(filters), handling, execution]);

  trace.step(binding);
  const modelState = new ModelState();
  const bound = await bindArguments(binders, httpContext, modelState);
  const isBound = modelState.isValid && binders.every(({ name }) => name in bound);
  if (!isBound) response.statusCode = 400;

  async function callHandler(args: unknown[]): Promise<unknown> {
    // Filters run even after binding fails, and the status is how the failure gets past them.
    if (filters.length > 0 ? response.statusCode >= 400 : !isBound) return new EmptyResult();
    trace.step(handling);
    const returned = await handler(...args, httpContext);
    return returned === undefined ? new EmptyResult() : returned;
  }

  const context = asContext({ httpContext, arguments: inOrder(binders, bound) });
  const returned = await runEndpointFilters(filters, context, callHandler, trace);
  trace.step(execution);
  if (isResult(returned)) await returned.executeResult(httpContext);
  else response.writeValue(returned);
}
