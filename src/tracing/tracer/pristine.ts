type Method = { owner: Record<PropertyKey, unknown>; key: PropertyKey; value: unknown };

const OWNERS = [
  Object,
  Reflect,
  JSON,
  Array,
  Array.prototype,
  String.prototype,
  Map.prototype,
  Set.prototype,
];

/**
 * Gives a function that does its work with the built-in methods as they are now. The program may
 * replace them, and must not see the tracer call its own.
 */
export function keepBuiltIns(): (work: () => void) => void {
  const methods = OWNERS.flatMap((owner) =>
    Reflect.ownKeys(owner).flatMap((key) => {
      const value = Reflect.getOwnPropertyDescriptor(owner, key)?.value;
      return typeof value === 'function' ? { owner, key, value } : [];
    }),
  );

  // Counted loops, since iterators are among the things that can be replaced.
  return (work) => {
    const replaced: Method[] = [];
    for (let index = 0; index < methods.length; index++) {
      const { owner, key, value: original } = methods[index] as Method;
      if (owner[key] === original) continue;
      replaced[replaced.length] = { owner, key, value: owner[key] };
      owner[key] = original;
    }
    try {
      work();
    } finally {
      for (let index = 0; index < replaced.length; index++) {
        const { owner, key, value: replacement } = replaced[index] as Method;
        owner[key] = replacement;
      }
    }
  };
}
