import type { Filter } from './filters.ts';

/** Each stage's hook names. `async` stands in for both sync hooks. */
export const HOOKS = {
  authorization: { before: 'onAuthorization', after: undefined, async: 'onAuthorizationAsync' },
  resource: {
    before: 'onResourceExecuting',
    after: 'onResourceExecuted',
    async: 'onResourceExecutionAsync',
  },
  exception: { before: undefined, after: 'onException', async: 'onExceptionAsync' },
  action: {
    before: 'onActionExecuting',
    after: 'onActionExecuted',
    async: 'onActionExecutionAsync',
  },
  result: {
    before: 'onResultExecuting',
    after: 'onResultExecuted',
    async: 'onResultExecutionAsync',
  },
} as const;

export type FilterStage = keyof typeof HOOKS;
export type HookName = NonNullable<(typeof HOOKS)[FilterStage]['before' | 'after' | 'async']>;
export const FILTER_STAGES = Object.keys(HOOKS) as FilterStage[];

export function hookNames(stage: FilterStage): HookName[] {
  return Object.values(HOOKS[stage]).filter((name) => name !== undefined);
}

/** Calls a hook if the filter has it. */
export function callHook(filter: Filter, name: HookName, ...args: unknown[]): unknown {
  return (filter[name] as ((...args: unknown[]) => unknown) | undefined)?.apply(filter, args);
}

/** Hooks are found by name, so a misspelt one would otherwise just never run. */
export function rejectMisspeltHooks(filter: Filter): void {
  const known: string[] = FILTER_STAGES.flatMap(hookNames);
  for (let owner = filter; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const stage = FILTER_STAGES.find((each) => name.toLowerCase().startsWith(`on${each}`));
      if (!stage || known.includes(name)) continue;
      throw new TypeError(`${name} is not a hook. Use one of: ${hookNames(stage).join(', ')}.`);
    }
  }
}
