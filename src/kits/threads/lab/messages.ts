import type { ExportAddress } from '../../../runtime/host.ts';

/** What a thread starts with. */
export interface Job {
  id: number;
  roster: Int32Array;
  work: ExportAddress;
  values: unknown[];
}

/** How a call on another thread ended. */
export type Settled =
  | { value: unknown }
  | { thrown: unknown }
  | { error: { name: string; message: string; stack?: string } };

export type ToMain =
  | { type: 'result'; settled: Settled }
  | { type: 'question'; question: number; mailbox: number; request: unknown };

export interface Answer {
  question: number;
  settled: Settled;
}

/** Sends how `work` ends. A result that cannot be copied is sent as that error. */
export async function settle(work: () => unknown, send: (settled: Settled) => void): Promise<void> {
  try {
    send({ value: copyable(await work(), 'The result') });
  } catch (thrown) {
    if (!(thrown instanceof Error)) return send({ thrown });
    // Copied by hand: engines differ in what they keep of an error's name and stack.
    send({ error: { name: thrown.name, message: thrown.message, stack: thrown.stack } });
  }
}

export function unwrap(settled: Settled): unknown {
  if ('value' in settled) return settled.value;
  if ('thrown' in settled) throw settled.thrown;
  const { name, message, stack } = settled.error;
  const hidden = { configurable: true, writable: true };
  throw Object.defineProperties(new Error(message), {
    name: { ...hidden, value: name },
    stack: { ...hidden, value: stack },
  });
}

/** A copy as another thread would get it, or an error that reads the same on every engine. */
export function copyable<Value>(value: Value, what: string): Value {
  try {
    return cloneSharing(value);
  } catch {
    throw new TypeError(
      `${what} cannot be copied to another thread. Send data, not functions, promises or symbols.`,
    );
  }
}

/** `structuredClone`, with shared memory staying shared. WebKit's own makes a copy of it. */
function cloneSharing<Value>(value: Value): Value {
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
