/** Builds any class that it is given, as many frameworks do. */
export function create<T>(type: { prototype: T }): T {
  if (typeof type !== 'function') throw new Error('Expected a class');
  return Reflect.construct(type, []);
}
