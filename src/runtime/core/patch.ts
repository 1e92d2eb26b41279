// Taken before `environment/inspection/` starts to note proxies, so that a patched function prints as it did.
const { Proxy } = globalThis;

/**
 * The one way to wrap a built-in. Puts `around` in the place of a method, if the engine has it,
 * keeping its name and length. Returns the undo.
 */
export function patch<Self = object, Result = unknown>(
  owner: object | undefined,
  name: PropertyKey,
  around: (call: () => Result, self: Self, values: unknown[]) => unknown,
): () => void {
  const method = owner && Reflect.get(owner, name);
  if (!owner || typeof method !== 'function') return () => {};
  const apply: ProxyHandler<() => Result>['apply'] = (target, self, values) =>
    around(() => Reflect.apply(target, self, values), self, values);
  Reflect.set(owner, name, new Proxy(method, { apply }));
  return () => void Reflect.set(owner, name, method);
}

/** Adds a property as the platform would: writable, and not enumerable. */
export function define(owner: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
