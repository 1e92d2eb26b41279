import type { Binder } from './binding.ts';
import { controllerHooks, modelStateInvalidFilter } from './built-in-filters.ts';
import { attributesOf } from './decorators.ts';
import type { FilterFactory } from './filter-factories.ts';
import type { Filter } from './filters.ts';
import type { Injectable } from './services.ts';

/** A filter or factory, and where it was put. */
export interface FilterDescriptor {
  entry: Filter | FilterFactory;
  scope: 'global' | 'controller' | 'action';
}

/** One routed method of a controller. */
export interface Action {
  name: string;
  method: string;
  template: string;
  binders: Binder[];
  controller: Injectable;
  run: (...args: unknown[]) => unknown;
  allowAnonymous: boolean;
  /** The controller's filters, then the action's own. */
  filters: FilterDescriptor[];
  /** What reusable factories have made for this action. */
  reused: Map<FilterDescriptor, Filter>;
}

export function actionsOf(controller: Injectable): Action[] {
  if (typeof controller !== 'function') {
    throw new TypeError('Pass the controller class, not an instance: each request builds its own.');
  }
  const classes = lineage(controller);
  const onClass = classes.map(attributesOf);
  const shared = [...onClass.flatMap(({ filters }) => filters), ...controllerHooks(controller)];
  const builtIn = onClass.some((each) => each.apiController) ? [modelStateInvalidFilter] : [];

  const actions = [...methodsOf(classes)].flatMap(([name, run]) => {
    const onMethod = attributesOf(run);
    return onMethod.routes.map((route) => ({
      ...route,
      name: `${controller.name}.${name}`,
      controller,
      run,
      allowAnonymous: [onMethod, ...onClass].some((each) => each.allowAnonymous),
      filters: [
        ...shared.map((entry) => ({ entry, scope: 'controller' as const })),
        ...[...onMethod.filters, ...builtIn].map((entry) => ({ entry, scope: 'action' as const })),
      ],
      reused: new Map(),
    }));
  });
  if (actions.length > 0) return actions;
  throw new TypeError(
    `${controller.name} has no actions. Put @get('/path') on one of its methods.`,
  );
}

/** The class, then its base classes. */
function lineage(type: Injectable): Injectable[] {
  return type.prototype ? [type, ...lineage(Object.getPrototypeOf(type))] : [];
}

function methodsOf(classes: Injectable[]): Map<string, Action['run']> {
  const methods = new Map<string, Action['run']>();
  for (const { prototype } of classes) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value === 'function' && !methods.has(name)) methods.set(name, value);
    }
  }
  return methods;
}
