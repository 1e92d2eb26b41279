import type { RunEvent } from '../runtime/events.ts';

export interface FailedCheck {
  /** Its place in the verdict's list, from 1. */
  number: number;
  name: string;
  detail: string;
  /** What happened while it ran. */
  events: RunEvent[];
}

/** Checks run one after another, so each owns the events since the report before its own. */
export function failedChecksOf(checkEvents: readonly RunEvent[]): FailedCheck[] {
  const failed: FailedCheck[] = [];
  let events: RunEvent[] = [];
  let number = 0;
  for (const event of checkEvents) {
    if (event.type !== 'expectation') {
      events.push(event);
      continue;
    }
    const { name, outcome, detail = '' } = event;
    if (outcome !== 'pending') number++;
    if (outcome === 'fail' || outcome === 'error') failed.push({ number, name, detail, events });
    events = [];
  }
  return failed;
}
