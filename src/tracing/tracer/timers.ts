// Tracing takes time, which would let a later timer overtake an earlier one. So timers fire in the
// order of a clock that only they move.
import type { SourceLine } from '../../runtime/events.ts';
import { patch } from '../../runtime/core/patch.ts';
import { currentLine } from './call-stack.ts';
import { isObject } from './links.ts';

type Callback = (...values: unknown[]) => unknown;

export interface Timer {
  starter: string;
  delay: number;
  /** None if the program's own code did not start it. */
  at: SourceLine | undefined;
  /** The callback, then those of its arguments that are objects. */
  holds: WeakRef<object>[];
  /** How far it moves the clock, which is not always the delay that was asked for. */
  span: number;
  due: number;
  order: number;
  state: 'waiting' | 'held back' | 'cleared';
}

/** By the number that clears each. */
export const pendingTimers = new Map<number, Timer>();

/** A purpose may set these, to learn who starts each timer and when its callback runs. */
export const timerObserver = {
  started: (() => {}) as (timer: Timer) => void,
  fire: (_timer: Timer, work: () => unknown): unknown => work(),
};

/** So that a timer which was cleared in some way that is not seen here cannot block the rest. */
const MOST_TURNS_HELD_BACK = 1000;
/** The program's own, before it is patched: a timer that is held back stays on its event loop. */
const { setTimeout: startTimer } = globalThis;
const patchedHandles = new WeakSet<object>();
let now = 0;
let started = 0;

export function noteTimers(isInner: (callback: object) => unknown): void {
  for (const starter of ['setTimeout', 'setInterval']) {
    patch(globalThis, starter, (call, _self, values) => {
      const [callback, wanted, ...rest] = values;
      if (typeof callback !== 'function') return call();
      const delay = Math.max(0, Number(wanted) || 0);
      const holds = [callback, ...rest].filter(isObject).map((held) => new WeakRef(held));
      const timer: Timer = {
        starter,
        delay,
        at: isInner(callback) ? undefined : currentLine(),
        holds,
        span: 0,
        due: 0,
        order: 0,
        state: 'waiting',
      };
      values[0] = inTurn(timer, callback as Callback);
      const handle = call();
      timer.span = spanOf(delay, isObject(handle));
      schedule(timer);
      timerObserver.started(timer);
      pendingTimers.set(Number(handle), timer);
      if (isObject(handle)) followHandles(Object.getPrototypeOf(handle));
      return handle;
    });
  }
  for (const clearer of ['clearTimeout', 'clearInterval']) {
    patch(globalThis, clearer, (call, _self, [handle]) => (clear(handle), call()));
  }
}

/**
 * Every timer takes some time, or a chain of them would stop the clock and hold back all the others. Node
 * takes a delay that is out of range as 1 ms. A browser takes it as none, which comes before 1 ms.
 */
function spanOf(delay: number, isNodeTimer: boolean): number {
  if (delay >= 1 && delay < 2 ** 31) return Math.trunc(delay);
  return isNodeTimer ? 1 : 0.5;
}

function schedule(timer: Timer): void {
  timer.due = now + timer.span;
  timer.order = ++started;
}

function clear(handle: unknown): void {
  const timer = pendingTimers.get(Number(handle));
  if (timer) timer.state = 'cleared';
  pendingTimers.delete(Number(handle));
}

/** Node's handles have methods that bypass the global functions. */
function followHandles(prototype: object): void {
  if (patchedHandles.has(prototype)) return;
  patchedHandles.add(prototype);
  for (const method of ['close', Symbol.dispose]) {
    patch(prototype, method, (call, handle) => (clear(handle), call()));
  }
  patch(prototype, 'refresh', (call, handle) => {
    const timer = pendingTimers.get(Number(handle));
    if (timer) schedule(timer);
    return call();
  });
}

function inTurn(timer: Timer, callback: Callback): Callback {
  function attempt(self: unknown, values: unknown[], turns: number): void {
    if (timer.state === 'cleared') return;
    if (turns < MOST_TURNS_HELD_BACK && isOvertaking(timer)) {
      timer.state = 'held back';
      return void startTimer(attempt, 1, self, values, turns + 1);
    }
    timer.state = 'waiting';
    now = Math.max(now, timer.due);
    if (timer.starter === 'setInterval') schedule(timer);
    else for (const [number, one] of pendingTimers) if (one === timer) pendingTimers.delete(number);
    timerObserver.fire(timer, () => Reflect.apply(callback, self, values));
  }
  return function (this: unknown, ...values) {
    if (timer.state === 'waiting') attempt(this, values, 0);
  };
}

function isOvertaking({ due, order }: Timer): boolean {
  for (const other of pendingTimers.values()) {
    if (other.due < due || (other.due === due && other.order < order)) return true;
  }
  return false;
}
