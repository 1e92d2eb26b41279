import { bindArguments, inOrder } from './binding.ts';
import { endpointParts, runEndpointFilters } from './endpoint-filters.ts';
import { createContext, slotsOf, type Invocation } from './invocation.ts';
import { runNestedStage } from './nested-stage.ts';
import { EmptyResult, toResult } from './results.ts';
import type { Part } from './trace-events.ts';
import { asContext, singlePart } from './trace.ts';

const CONTROLLER = singlePart('controller', 'Create the controller');
const BINDING = singlePart('binding', 'Bind the model');

export function actionStageParts({ action, endpointFilters }: Invocation): Part[] {
  return [
    CONTROLLER,
    BINDING,
    ...endpointParts(endpointFilters),
    singlePart('handler', action.name),
  ];
}

/** Everything that exception filters can see: the controller, binding, action filters, action. */
export async function runActionStage(invocation: Invocation): Promise<void> {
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
