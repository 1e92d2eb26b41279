import type { ExecutedContext } from './contexts.ts';
import type { Slot } from './filter-list.ts';
import { HOOKS, callHook } from './hooks.ts';
import { createContext, type Invocation } from './invocation.ts';
import type { ActionResult } from './results.ts';
import { describeResult } from './trace.ts';

type Executed = ExecutedContext & { result: ActionResult | undefined };

/** What sets the resource, action and result stages apart. They nest in the same way. */
export interface NestedStage {
  name: 'resource' | 'action' | 'result';
  slots: Slot[];
  /** The one context that all of the stage's before-hooks share. */
  executing: { result: ActionResult | undefined; cancel?: boolean };
  /** What the filters wrap. */
  inside(): Promise<void>;
  /** Runs when a filter short-circuits, before any outer after-hook. */
  onShortCircuit?(): Promise<void>;
}

/** Runs a stage's filters around its inside, and throws whatever they leave unhandled. */
export async function runNestedStage(
  invocation: Invocation,
  stage: NestedStage,
): Promise<ActionResult | undefined> {
  const { trace } = invocation;
  const { executing } = stage;
  const hooks = HOOKS[stage.name];
  const waiting = [...stage.slots];
  const stopSignal = stage.name === 'result' ? 'cancel' : 'result';
  let executed: Executed | undefined;

  function outcome(fields: Partial<Executed>): Executed {
    const { controller, result } = invocation;
    const calm = { canceled: false, exception: undefined, exceptionHandled: false };
    const context = createContext(invocation, { controller, result, ...calm, ...fields });
    if (stage.name === 'result' && !context.result) {
      // ASP.NET Core fails here too, with an ArgumentNullException.
      throw new Error('A result filter stopped, but no action filter had left a result to stop.');
    }
    return context;
  }

  /** An exception comes back as data. This is why `try` around `next()` catches nothing. */
  async function runRest(): Promise<Executed> {
    try {
      await runNextFilter();
    } catch (thrown) {
      const result = stage.name === 'result' ? invocation.result : undefined;
      executed = outcome({ exception: trace.threw(thrown), result });
    }
    return executed!;
  }

  async function runNextFilter(): Promise<void> {
    const slot = waiting.shift();
    if (!slot) {
      await stage.inside();
      executed ??= outcome({});
      return;
    }
    trace.step(slot.part);
    const wentOn = slot.filter[hooks.async] ? await runAsyncForm(slot) : await runSyncForm(slot);
    if (!wentOn) await shortCircuit(slot);
    if (!pendingException(executed)) trace.recovered();
  }

  async function runSyncForm({ filter, part }: Slot): Promise<boolean> {
    callHook(filter, hooks.before, executing);
    if (executing[stopSignal]) return false;
    const context = await runRest();
    const { result } = context;
    trace.step(part, 'after');
    callHook(filter, hooks.after, context);
    noteNewResult(result);
    return true;
  }

  async function runAsyncForm({ filter, part }: Slot): Promise<boolean> {
    let result: ActionResult | undefined;
    await callHook(filter, hooks.async, executing, async () => {
      if (executing[stopSignal]) {
        throw new Error(
          `A filter that sets context.${stopSignal} cannot call the next filter with next().`,
        );
      }
      const context = await runRest();
      result = context.result;
      trace.step(part, 'after');
      return context;
    });
    noteNewResult(result);
    return executed !== undefined && !executing.cancel;
  }

  async function shortCircuit({ part }: Slot): Promise<void> {
    const signal = executing.cancel ? 'cancel' : describeResult(executing.result);
    const how = executing[stopSignal] ? `sets ${signal}` : 'ends without awaiting next()';
    trace.effect('short-circuit', how, part);
    executed = outcome({ canceled: true, result: executing.result });
    await stage.onShortCircuit?.();
  }

  function noteNewResult(earlier: ActionResult | undefined): void {
    if (stage.name !== 'action' || !executed || executed.result === earlier) return;
    trace.effect('note', `sets ${describeResult(executed.result)}`);
  }

  await runNextFilter();
  const exception = pendingException(executed);
  if (exception) throw exception;
  return executed?.result;
}

function pendingException(executed: Executed | undefined): Error | undefined {
  return executed?.exceptionHandled ? undefined : executed?.exception;
}
