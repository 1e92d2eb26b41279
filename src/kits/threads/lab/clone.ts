/** `structuredClone`, with shared memory staying shared. WebKit's own makes a copy of it. */
export function cloneSharing<Value>(value: Value): Value {
  const copy = structuredClone(value);
  const probe = new Int8Array(new SharedArrayBuffer(1));
  structuredClone(probe)[0] = 1;
  return probe[0] === 1 ? copy : (reshare(value, copy, new Set()) as Value);
}

/** Walks a value and its copy together, putting the value's shared memory into the copy. */
function reshare(value: unknown, copy: unknown, seen: Set<unknown>): unknown {
  if ((ArrayBuffer.isView(value) ? value.buffer : value) instanceof SharedArrayBuffer) return value;
  if (typeof copy !== 'object' || !copy || ArrayBuffer.isView(copy) || seen.has(copy)) return copy;
  seen.add(copy);

  if (copy instanceof Map || copy instanceof Set) {
    const entries = [...copy.entries()];
    reshare([...(value as typeof copy).entries()], entries, seen);
    copy.clear();
    for (const [key, item] of entries) {
      if (copy instanceof Map) copy.set(key, item);
      else copy.add(item);
    }
  } else {
    for (const [key, item] of Object.entries(copy)) {
      Reflect.set(copy, key, reshare(Reflect.get(Object(value), key), item, seen));
    }
  }
  return copy;
}
