import { createContext, slotsOf, type Invocation } from './invocation.ts';
import { runNestedStage } from './nested-stage.ts';
import { EmptyResult, isResult } from './results.ts';
import { singlePart } from './trace.ts';

export const EXECUTION = singlePart('execution', 'Execute the result');

/** Executes the invocation's result inside all result filters, or only the always-run ones. */
export async function runResultStage(
  invocation: Invocation,
  which: 'all' | 'always-run',
): Promise<void> {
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
