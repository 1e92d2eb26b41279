// A line that shows a promise is finished one microtask late, in its place, when the state is known.
import type { RunEvent } from '../../runtime/events.ts';
import { peek, printsAs, realm, type PromiseState } from '../realm.ts';
import { lastKnownState, watch } from './promises.ts';

/** A program that prints this much without yielding gets `<unknown>`, so that the limits apply. */
const MOST_HELD = 5000;
const MOST_HELD_CHARACTERS = 500_000;
/** Stands in the text for a promise's contents. It is a noncharacter, which no real text holds. */
const GAP = '\uFDD0';

interface Line {
  event: RunEvent;
  isFinished: boolean;
}

const held: Line[] = [];
let heldCharacters = 0;
const later = queueMicrotask.bind(globalThis);

export function finishLinesLate(): void {
  realm.compose = (make) => {
    const { event, gaps } = draft(make);
    if (gaps.length === 0 && held.length === 0) return realm.deliver(event);

    const json = JSON.stringify(fillGaps(event, () => '<unknown>'));
    const line: Line = { event: JSON.parse(json), isFinished: gaps.length === 0 };
    held.push(line);
    heldCharacters += json.length;
    if (held.length > MOST_HELD || heldCharacters > MOST_HELD_CHARACTERS) {
      return deliverHeld();
    }
    // In case an endless loop follows, and the microtask never comes.
    if ('text' in event) realm.platform.send({ type: 'provisional', event: line.event });
    if (line.isFinished) return;

    gaps.forEach(watch);
    later(() => {
      line.event = finish(make, event, gaps);
      line.isFinished = true;
      // All at once, since the first event delivered voids every provisional one.
      if (!held.findLast(({ isFinished }) => !isFinished)) deliverHeld();
    });
  };
}

function deliverHeld(): void {
  heldCharacters = 0;
  for (const { event } of held.splice(0)) realm.deliver(event);
}

/** Makes the event with a numbered gap for each promise that is not known to have settled. */
function draft(
  make: () => RunEvent,
  known: readonly Promise<unknown>[] = [],
): { event: RunEvent; gaps: Promise<unknown>[] } {
  const gaps = [...known];
  const event = withPromises(make, (promise) => {
    const state = lastKnownState(promise);
    if (!known.includes(promise) && state && state[0] !== 'pending') return state;
    if (!gaps.includes(promise)) gaps.push(promise);
    return ['fulfilled', printsAs(`${GAP}${gaps.indexOf(promise)}${GAP}`)];
  });
  return { event, gaps };
}

function finish(make: () => RunEvent, drafted: RunEvent, gaps: Promise<unknown>[]): RunEvent {
  const stateOf = (promise: Promise<unknown>): PromiseState =>
    lastKnownState(promise) ?? ['fulfilled', peek.unknown];
  try {
    // Printing afresh breaks the lines as Node would, but is true only if nothing else has changed.
    const isUnchanged = JSON.stringify(draft(make, gaps).event) === JSON.stringify(drafted);
    if (isUnchanged) return withPromises(make, stateOf);
    return fillGaps(drafted, (index) => {
      const [state, value] = stateOf(gaps[index] as Promise<unknown>);
      if (state === 'pending') return '<pending>';
      const text = withPromises(
        () => realm.inspect(value, { depth: 1, breakLength: Infinity }),
        stateOf,
      );
      return state === 'rejected' ? `<rejected> ${text}` : text;
    });
  } catch {
    // A value's own way of printing threw, and the call that could have passed that on has returned.
    return fillGaps(drafted, () => '<unknown>');
  }
}

function withPromises<Result>(work: () => Result, answer: typeof peek.promise): Result {
  const before = peek.promise;
  peek.promise = answer;
  try {
    return work();
  } finally {
    peek.promise = before;
  }
}

function fillGaps(event: RunEvent, fill: (index: number) => string): RunEvent {
  if (!('text' in event)) return event;
  const text = event.text.replace(/\uFDD0(\d+)\uFDD0/g, (_gap, index) => fill(Number(index)));
  return { ...event, text };
}
