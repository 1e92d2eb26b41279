import { bindArguments, inOrder } from './binding.ts';
import type {
  AuthorizationFilterContext,
  ExceptionContext,
  ResourceExecutingContext,
} from './contexts.ts';
import { endpointParts, runEndpointFilters } from './endpoint-filters.ts';
import { createContext, slotsOf, type Invocation } from './invocation.ts';
import { runNestedStage } from './nested-stage.ts';
import { EmptyResult, isResult, toResult, type ActionResult } from './results.ts';
import { asContext, describeResult, singlePart } from './trace.ts';

const CONTROLLER = singlePart('controller', 'Create the controller');
const BINDING = singlePart('binding', 'Bind the model');
const EXECUTION = singlePart('execution', 'Execute the result');

/** authorization, then resource { exception { action stage }, then result stage } */
export async function runFilterPipeline(invocation: Invocation): Promise<void> {
  const { action, slots, endpointFilters, trace } = invocation;
  trace.plan([
    ...slots.map(({ part }) => part),
    CONTROLLER,
    BINDING,
    ...endpointParts(endpointFilters),
    singlePart('handler', action.name),
    EXECUTION,
  ]);

  const refusal = await authorize(invocation);
  if (refusal) return answerEarly(invocation, refusal);

  const executing: ResourceExecutingContext = createContext(invocation, { result: undefined });
  await runNestedStage(invocation, {
    name: 'resource',
    slots: slotsOf(invocation, 'resource'),
    executing,
    async onShortCircuit() {
      if (executing.result) await answerEarly(invocation, executing.result);
    },
    async inside() {
      try {
        await runActionStage(invocation);
      } catch (thrown) {
        return answerEarly(invocation, await runExceptionFilters(invocation, thrown));
      }
      await runResultStage(invocation, 'all');
    },
  });
}

/** A result that did not come out of the action stage gets only the always-run result filters. */
function answerEarly(invocation: Invocation, result: ActionResult): Promise<void> {
  invocation.result = result;
  return runResultStage(invocation, 'always-run');
}

async function authorize(invocation: Invocation): Promise<ActionResult | undefined> {
  const context: AuthorizationFilterContext = createContext(invocation, { result: undefined });
  for (const { filter, part } of slotsOf(invocation, 'authorization')) {
    invocation.trace.step(part);
    if (filter.onAuthorizationAsync) await filter.onAuthorizationAsync(context);
    else filter.onAuthorization?.(context);
    if (!context.result) continue;
    invocation.trace.effect('short-circuit', `sets ${describeResult(context.result)}`);
    break;
  }
  return context.result;
}

/** Offers an exception to each filter, innermost first, and throws it again if none takes it. */
async function runExceptionFilters(invocation: Invocation, thrown: unknown): Promise<ActionResult> {
  const { trace } = invocation;
  const contextFor = (error: unknown): ExceptionContext =>
    createContext(invocation, {
      exception: trace.threw(error),
      exceptionHandled: false,
      result: undefined,
    });
  let context = contextFor(thrown);
  const isHandled = (): boolean => context.exceptionHandled || !context.exception;

  for (const { filter, part } of slotsOf(invocation, 'exception').reverse()) {
    if (isHandled()) break;
    trace.step(part, 'after');
    try {
      if (filter.onExceptionAsync) await filter.onExceptionAsync(context);
      else filter.onException?.(context);
    } catch (replacement) {
      context = contextFor(replacement);
    }
    if (isHandled() || context.result) {
      trace.recovered(`handles the exception with ${describeResult(context.result)}`);
    }
  }
  if (isHandled() || context.result) return context.result ?? new EmptyResult();
  throw context.exception;
}

/** Everything that exception filters can see: the controller, binding, action filters, action. */
async function runActionStage(invocation: Invocation): Promise<void> {
  const { action, httpContext, modelState, endpointFilters, trace } = invocation;

  trace.step(CONTROLLER);
  const controller = httpContext.requestServices.activate(action.controller);
  invocation.controller = controller;

  trace.step(BINDING);
  const actionArguments = await bindArguments(action.binders, httpContext, modelState);
  if (!modelState.isValid) {
    trace.effect('note', `finds ${Object.keys(modelState.errors).join(', ')} invalid`);
  }

  async function callAction(args: unknown[]): Promise<unknown> {
    trace.step(singlePart('handler', action.name));
    const returned = await action.run.call(controller, ...args, httpContext);
    return returned === undefined ? new EmptyResult() : toResult(returned);
  }

  invocation.result = await runNestedStage(invocation, {
    name: 'action',
    slots: slotsOf(invocation, 'action'),
    executing: createContext(invocation, { controller, actionArguments, result: undefined }),
    async inside() {
      const context = asContext({
        httpContext,
        arguments: inOrder(action.binders, actionArguments),
      });
      const returned = await runEndpointFilters(endpointFilters, context, callAction, trace);
      invocation.result = toResult(returned);
    },
  });
}

/** Executes the invocation's result inside all result filters, or only the always-run ones. */
async function runResultStage(invocation: Invocation, which: 'all' | 'always-run'): Promise<void> {
  const { controller, httpContext, trace } = invocation;
  const executing = createContext(invocation, {
    controller,
    result: invocation.result,
    cancel: false,
  });
  await runNestedStage(invocation, {
    name: 'result',
    slots: slotsOf(invocation, 'result').filter(
      ({ filter }) => which === 'all' || filter.alwaysRun,
    ),
    executing,
    async inside() {
      trace.step(EXECUTION);
      invocation.result = executing.result ?? new EmptyResult();
      if (!isResult(invocation.result)) {
        throw new TypeError('context.result must be a result. Wrap a plain value: ok(value).');
      }
      await invocation.result.executeResult(httpContext);
    },
  });
}
