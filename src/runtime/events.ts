import type { Expectation, SourceLine } from './host.ts';

export type { Expectation, SourceLine };

export type ConsoleLevel = 'log' | 'info' | 'warn' | 'error';

/** Everything a run can say. Events are plain JSON, so they cross any boundary and hold no object alive. */
export type RunEvent =
  | { type: 'console'; level: ConsoleLevel; text: string }
  | { type: 'uncaught'; text: string }
  | { type: 'trace'; channel: string; data: unknown }
  | ({ type: 'expectation' } & Expectation)
  /** Something the runtime has to say, as opposed to the program. It may void the verdict. */
  | { type: 'notice'; text: string; inconclusive?: true }
  /** A line that waits for a promise's state. It stands if the run ends before any other event. */
  | { type: 'provisional'; event: RunEvent };

/** The data sent on one trace channel, in order. */
export function tracesOf<Data>(events: readonly RunEvent[], channel: string): Data[] {
  return events.flatMap((event) =>
    event.type === 'trace' && event.channel === channel ? [event.data as Data] : [],
  );
}

export interface OutputLine {
  level: ConsoleLevel | 'uncaught' | 'notice';
  text: string;
}

/** The event as text for the reader, if it is that kind of event. */
export function outputLineOf(event: RunEvent): OutputLine | undefined {
  if (!('text' in event)) return undefined;
  return { level: event.type === 'console' ? event.level : event.type, text: event.text };
}
