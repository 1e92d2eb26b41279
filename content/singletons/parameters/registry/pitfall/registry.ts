const instances = new Map<string, unknown>();

export function single<T>(type: new () => T): T {
  const key = type.name;
  if (!instances.has(key)) instances.set(key, new type());
  return instances.get(key) as T;
}
