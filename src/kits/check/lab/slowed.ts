import { host, innerTimer } from '../../../runtime/host.ts';

const EXTRA_MS = 50;
/**
 * The wait is taken in this many turns of the event loop. One long timer would come first after all
 * if the machine stood still before the short one was set.
 */
const TURNS = 10;

/**
 * Calls `start`, and lengthens each timer that it sets before it returns. Calls that would all take
 * the same time can then end in another order than they began.
 */
export function slowed<Result>(start: () => Result): Result {
  const undo = host().patch(globalThis, 'setTimeout', (_call, _self, values) =>
    setSlowTimeout(...(values as Parameters<typeof setSlowTimeout>)),
  );
  try {
    return start();
  } finally {
    undo();
  }
}

/** An interval, so that its one handle can still be given to `clearTimeout`. */
function setSlowTimeout(callback: () => void, ms = 0, ...values: []): unknown {
  let turnsLeft = TURNS;
  const turn = (): void => {
    if (--turnsLeft > 0) return;
    clearInterval(timer);
    callback(...values);
  };
  const timer = setInterval(innerTimer(turn), Math.ceil((ms + EXTRA_MS) / TURNS));
  return timer;
}
