const instances = new Map<object, unknown>();

export function single<T>(type: new () => T): T {
  const key = type;
  if (!instances.has(key)) instances.set(key, new type());
  return instances.get(key) as T;
}
