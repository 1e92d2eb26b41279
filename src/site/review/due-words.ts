import { count } from '../../reader/wording.ts';
import { DAY_MS } from './history.ts';
import type { Plan } from './schedule.ts';

/** One sentence on what is due. `plans` has the soonest first, and is not empty. */
export function describeDue(plans: Plan[], now: number): string {
  const due = plans.filter((plan) => plan.due <= now);
  if (due.length > 0) {
    return `${count(due, 'question')} ${due.length === 1 ? 'is' : 'are'} due for review.`;
  }
  const next = new Date(plans[0]?.due ?? now);
  const midnight = (time: Date): number => new Date(time).setHours(0, 0, 0, 0);
  const days = Math.round((midnight(next) - midnight(new Date(now))) / DAY_MS);
  const date = next.toLocaleDateString('en', { month: 'long', day: 'numeric' });
  return `Nothing is due for review until ${['later today', 'tomorrow'][days] ?? date}.`;
}
