const timers: number[] = [];

/** setInterval, until the signal aborts or the page is left. */
export function every(ms: number, work: () => void, signal?: AbortSignal) {
  const timer = setInterval(work, ms);
  timers.push(Number(timer));
  signal?.addEventListener('abort', () => clearInterval(timer));
}

/** Ends all timers, as closing the tab would, so that the sample can finish. */
export function leavePage(): void {
  for (const timer of timers) clearInterval(timer);
}
