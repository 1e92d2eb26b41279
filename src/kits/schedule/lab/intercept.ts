import { host } from '../../../runtime/host.ts';
import type { Execution } from './execution.ts';
import { describe, shorten } from './inspection.ts';

let watched: Execution | undefined;

/** The execution whose task is running this very code, if any. */
export function runningExecution(): Execution | undefined {
  return watched?.runningTask === undefined ? undefined : watched;
}

export function directInterceptsTo(execution: Execution): void {
  watched = execution;
}

/** Routes the awaits, timers and console calls of tasks to their execution. Returns the undo. */
export function intercept(): () => void {
  const undos = [
    interceptAwaits(),
    ...(['setTimeout', 'setInterval'] as const).map((name) =>
      divert(globalThis, name, (execution) => execution.refuseTimer(name)),
    ),
    // Printed directly, each line would appear once for every order.
    ...(['log', 'info', 'warn', 'error', 'debug'] as const).map((name) =>
      divert(console, name, (execution, values) => {
        const parts = values.map((value) => (typeof value === 'string' ? value : describe(value)));
        execution.print(shorten(parts.join(' ')));
      }),
    ),
  ];
  return () => {
    watched = undefined;
    for (const undo of undos) undo();
  };
}

function divert(
  owner: object,
  name: string,
  inTask: (execution: Execution, values: unknown[]) => void,
): () => void {
  return host().patch(owner, name, (call, _self, values) => {
    const execution = runningExecution();
    return execution ? inTask(execution, values) : call();
  });
}

/**
 * One step can wake several tasks, as when they share a cached promise, and browsers have no
 * AsyncLocalStorage to tell them apart. But `await` and `then` both read `promise.constructor` just
 * before they subscribe. Subscribing first, from a getter, puts a callback directly ahead of theirs
 * and leaves the order of the program's own callbacks as it was. Only the lane that a step is drawn
 * in rests on this: the search branches on switch points, whoever reached them.
 */
function interceptAwaits(): () => void {
  const original = Object.getOwnPropertyDescriptor(Promise.prototype, 'constructor') ?? {};
  let subscribing = false;
  Object.defineProperty(Promise.prototype, 'constructor', {
    configurable: true,
    get(this: unknown) {
      const execution = runningExecution();
      if (execution && !subscribing && this instanceof Promise) {
        const onResume = execution.noteAwait();
        subscribing = true;
        try {
          this.then(onResume, onResume);
        } finally {
          subscribing = false;
        }
      }
      return original.value ?? original.get?.call(this);
    },
  });
  return () => Object.defineProperty(Promise.prototype, 'constructor', original);
}
