import type { Realm } from './realm.ts';

export const NEEDS_FORMATTER =
  'This sample prints a value that its recording does not allow for. Any edit will let it run.';

/** Text that Node would put in single quotes, with nothing escaped or cut. */
const SIMPLE_TEXT = /^[^'\\\p{Cc}\p{Cs}]{0,999}$/u;

export type Formatter = Pick<Realm, 'inspect' | 'formatWithOptions'>;

/**
 * Prints numbers and simple text, which is all that many samples need. The real formatter, which is
 * larger than the rest of the runtime, is `environment/formatter/`. `onBeyond` hears of any other value.
 */
export function plainFormatter(onBeyond: () => void): Formatter {
  function giveUp(): string {
    onBeyond();
    return '<unknown>';
  }

  function inspect(value: unknown): string {
    if (typeof value === 'string') return SIMPLE_TEXT.test(value) ? `'${value}'` : giveUp();
    if (Object.is(value, -0)) return '-0';
    return value === null || /^(number|boolean|undefined)/.test(typeof value)
      ? String(value)
      : giveUp();
  }

  function formatWithOptions(_options: object, ...values: unknown[]): string {
    const [first] = values;
    if (values.length > 1 && typeof first === 'string' && first.includes('%')) return giveUp();
    return values.map((value) => (typeof value === 'string' ? value : inspect(value))).join(' ');
  }

  return { inspect, formatWithOptions } as Formatter;
}
