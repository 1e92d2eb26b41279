import type { InspectOptions } from 'node-inspect-extracted';
import type { ConsoleLevel } from '../events.ts';
import type { Formatter } from './plain-formatter.ts';

/** Takes the text as a function, so that dropped output is never formatted. */
export type ConsoleWriter = (level: ConsoleLevel, text: () => string) => void;

/** A console that prints as Node's does. Values become text at once, so logging keeps nothing alive. `environment/inspection/` adds `table`. */
export function createConsole(formatter: Formatter, write: ConsoleWriter): Partial<Console> {
  const format = (...values: unknown[]): string => formatter.formatWithOptions({}, ...values);
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let indent = '';

  const print = (level: ConsoleLevel, text: () => string, margin = indent): void =>
    write(level, () => margin + text().replaceAll('\n', `\n${margin}`));
  const printer =
    (level: ConsoleLevel) =>
    (...values: unknown[]): void =>
      print(level, () => format(...values));
  const log = printer('log');
  const warn = printer('warn');

  function group(...label: unknown[]): void {
    if (label.length > 0) log(...label);
    indent += '  ';
  }

  function printTime(method: string, label: string, values: unknown[]): void {
    const start = timers.get(label);
    if (start === undefined) warn(`Warning: No such label '${label}' for console.${method}()`);
    else log('%s: %s', label, formatDuration(performance.now() - start), ...values);
  }

  return {
    log,
    debug: log,
    info: printer('info'),
    warn,
    error: printer('error'),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    dir: (value: unknown, options?: InspectOptions) =>
      print('log', () => formatter.inspect(value, options)),
    trace(...values: unknown[]) {
      const trace = Object.assign(new Error(format(...values)), { name: 'Trace' });
      print('error', () => String(trace.stack));
    },
    assert(condition?: unknown, ...values: unknown[]) {
      if (condition) return;
      if (typeof values[0] !== 'string') warn('Assertion failed', ...values);
      else warn(`Assertion failed: ${values[0]}`, ...values.slice(1));
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => void counts.delete(label),
    time(label = 'default') {
      if (timers.has(label)) warn(`Warning: Label '${label}' already exists for console.time()`);
      else timers.set(label, performance.now());
    },
    timeLog: (label = 'default', ...values: unknown[]) => printTime('timeLog', label, values),
    timeEnd(label = 'default') {
      printTime('timeEnd', label, []);
      timers.delete(label);
    },
  };
}

function formatDuration(ms: number): string {
  return ms < 1000 ? `${Number(ms.toFixed(3))}ms` : `${(ms / 1000).toFixed(3)}s`;
}
