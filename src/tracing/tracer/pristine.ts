type Method = [owner: Record<PropertyKey, unknown>, key: PropertyKey, original: unknown];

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
    Reflect.ownKeys(owner)
      .map(
        (key) =>
          [owner, key, Reflect.getOwnPropertyDescriptor(owner, key)?.value] as unknown as Method,
      )
      .filter(([, , original]) => typeof original === 'function'),
  );

  // Counted loops and indexes, since iterators are among the things that can be replaced.
  return (work) => {
    const replaced: Method[] = [];
    for (let index = 0; index < methods.length; index++) {
      const { 0: owner, 1: key, 2: original } = methods[index] as Method;
      if (owner[key] === original) continue;
      replaced[replaced.length] = [owner, key, owner[key]];
      owner[key] = original;
    }
    try {
      work();
    } finally {
      for (let index = 0; index < replaced.length; index++) {
        const { 0: owner, 1: key, 2: replacement } = replaced[index] as Method;
        owner[key] = replacement;
      }
    }
  };
}
