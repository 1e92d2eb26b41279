import { actionStageParts, runActionStage } from './action-stage.ts';
import type {
  AuthorizationFilterContext,
  ExceptionContext,
  ResourceExecutingContext,
} from './contexts.ts';
import { createContext, slotsOf, type Invocation } from './invocation.ts';
import { runNestedStage } from './nested-stage.ts';
import { EXECUTION, runResultStage } from './result-stage.ts';
import { EmptyResult, type ActionResult } from './results.ts';
import { describeResult } from './trace.ts';

/** authorization, then resource { exception { action stage }, then result stage } */
export async function runFilterPipeline(invocation: Invocation): Promise<void> {
  const { slots, trace } = invocation;
  trace.plan([...slots.map(({ part }) => part), ...actionStageParts(invocation), EXECUTION]);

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
