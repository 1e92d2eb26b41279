export interface Scope {
  userName: string;
}

type Service<T> = (scope: Scope) => T;

/** Built on the first request, then kept. */
export function singleton<T>(build: Service<T>): Service<T> {
  let instance: T | undefined;
  return (scope) => (instance ??= build(scope));
}

/** Built once in each scope. */
export function scoped<T>(build: Service<T>): Service<T> {
  const instances = new WeakMap<Scope, T>();
  return (scope) => {
    if (!instances.has(scope)) instances.set(scope, build(scope));
    return instances.get(scope)!;
  };
}

/** Built whenever someone asks. */
export function transient<T>(build: Service<T>): Service<T> {
  return build;
}
