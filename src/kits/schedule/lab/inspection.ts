import { host } from '../../../runtime/host.ts';
import { ScheduleError, type Plan, type Rule } from './scenario.ts';

const LONGEST_VALUE = 100;

/** The watched values, each on one short line. */
export function readState(plan: Plan): Record<string, string> {
  const entries = plan.watchers.flatMap((read) => {
    const values: unknown = read();
    if (typeof values === 'object' && values !== null) return Object.entries(values);
    throw new ScheduleError('watch() must give an object: watch(() => ({ opened })).');
  });
  return Object.fromEntries(entries.map(([name, value]) => [name, shorten(describe(value))]));
}

/** Names the first rule of this kind that does not hold. */
export function brokenRule(plan: Plan, when: Rule['when']): string | undefined {
  for (const rule of plan.rules.filter((candidate) => candidate.when === when)) {
    let answer: unknown;
    try {
      answer = rule.holds();
    } catch (error) {
      return `Broken rule: ${rule.name} (it threw ${describeError(error)})`;
    }
    if (answer === false) return `Broken rule: ${rule.name}`;
    // A forgotten `return` or an async rule would otherwise prove anything.
    if (answer !== true) {
      throw new ScheduleError(
        `The rule "${rule.name}" must return true or false, but returned ${describe(answer)}.`,
      );
    }
  }
  return undefined;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message}` : describe(error);
}

export function describe(value: unknown): string {
  // The printer calls every promise pending, which would mislead here.
  return value instanceof Promise ? 'a promise' : host().inspect(value);
}

export function shorten(text: string): string {
  const line = text.replace(/\s*\n\s*/g, ' ');
  return line.length > LONGEST_VALUE ? `${line.slice(0, LONGEST_VALUE - 1)}…` : line;
}
