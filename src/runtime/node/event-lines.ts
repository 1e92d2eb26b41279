import type { RunEvent } from '../events.ts';

const MARK = '@lab ';

/** One event as one line of ASCII, which survives being split anywhere by a pipe or a terminal. */
export function encodeEventLine(event: RunEvent): string {
  const ascii = JSON.stringify(event).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${MARK}${ascii}\n`;
}

/** Anything else on the stream was written by the program itself, and counts as output. */
export function decodeEventLine(line: string): RunEvent {
  try {
    if (line.startsWith(MARK)) return JSON.parse(line.slice(MARK.length));
  } catch {
    // Cut short by the end of the process: shown as it is.
  }
  return { type: 'console', level: 'log', text: line };
}
