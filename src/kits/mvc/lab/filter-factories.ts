import type { Filter } from './filters.ts';
import { rejectMisspeltHooks } from './hooks.ts';
import type { Injectable, ServiceKey, Services } from './services.ts';

/** Stands in the list of filters, and makes the real one for each request. */
export interface FilterFactory {
  /** This is the order that counts. The order of the filter it makes is ignored. */
  readonly order?: number;
  /** Lets each action keep the first filter made for it, and share that between requests. */
  readonly isReusable?: boolean;
  createInstance(services: Services): Filter;
}

type FactoryOptions = Pick<FilterFactory, 'order' | 'isReusable'>;

/** An instance, which all requests share; a factory; or a class, short for `typeFilter(Class)`. */
export type FilterSource = Filter | FilterFactory | Injectable<Filter | FilterFactory>;

/** Builds the class for each request, with its `inject` services and `args`. No registration. */
export function typeFilter(
  type: Injectable<Filter | FilterFactory>,
  { args = [], ...options }: FactoryOptions & { args?: unknown[] } = {},
): FilterFactory {
  return {
    ...options,
    createInstance: (services) => unwrap(services.activate(type, ...args), services),
  };
}

/** Asks the container for the filter on each request, so its registration sets its lifetime. */
export function serviceFilter(
  key: ServiceKey<Filter | FilterFactory>,
  options: FactoryOptions = {},
): FilterFactory {
  return { ...options, createInstance: (services) => unwrap(services.get(key), services) };
}

/** The class may itself be a factory. Its own `order` and `isReusable` are then ignored. */
function unwrap(made: Filter | FilterFactory, services: Services): Filter {
  return isFactory(made) ? made.createInstance(services) : made;
}

export function isFactory(entry: Filter | FilterFactory): entry is FilterFactory {
  return 'createInstance' in entry;
}

export function toFilterEntry(source: FilterSource): Filter | FilterFactory {
  if (typeof source === 'function' && source.prototype) return typeFilter(source);
  if (typeof source !== 'object' || source === null) {
    const given = typeof source === 'function' ? 'a plain function' : String(source);
    throw new TypeError(`A filter is an object with hooks, a class or a factory, not ${given}.`);
  }
  if (!isFactory(source)) rejectMisspeltHooks(source);
  return source;
}
