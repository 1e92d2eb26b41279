// A method that is called, or is still under way, after its object's `close` or `dispose` has returned.
import type { Call } from '../../tracer/call.ts';
import { isObject } from '../../tracer/links.ts';
import type { Slot } from '../accesses.ts';
import { lineage, nameOf, now, numberOf, type Activation, type Moment } from '../activations.ts';
import {
  closedEvent,
  closedOf,
  closedOwnerOf,
  closings,
  isCloser,
  OPENER,
  outsideCallOf,
  type Closing,
} from '../closings.ts';
import { report, type Rule } from '../rule.ts';

/** The places that called each object's methods while it was open. */
const callingPlaces = new WeakMap<object, Set<unknown>>();

export const usedAfterClosing: Rule = {
  hear(happening, call, activation) {
    const closed = activation.fn.kind === 'function' && closedOf(activation.self);
    if (!closed) return;
    if (isCloser(activation)) {
      if (happening === 'enter') noteClosedAgain(closed, activation);
    } else if (happening === 'exit' && call.result.length === 0) {
      if (activation.began < closed.moment.order) noteCutShort(closed, call, activation);
      else noteThrow(closed, call, activation);
    }
  },

  touch(object, fact) {
    if (fact.usage === 'called' && !fact.isOnThis && !closings.has(numberOf(object)))
      callingPlaces.set(object, (callingPlaces.get(object) ?? new Set()).add(fact));
  },

  read(read) {
    const closed = closedOwnerOf(read);
    if (!closed) return;
    const { object, slot, usage, value, moment } = read;
    if (closed.marks.has(slot) && moment.by.began < closed.moment.order)
      closed.aware.add(moment.by);
    const use = outsideCallOf(closed, moment.by);
    if (!use) return;
    if (usage === 'filled' && isObject(value))
      return noteChange(closed, use, slot, moment, 'added to');
    if (!closed.marks.has(slot) || usage === 'filled') return;
    closed.aware.add(use);
    const isRepeated =
      callingPlaces.get(object)?.has(use.access) && use.access?.resultUsage !== 'tested';
    if (isRepeated && usage === 'tested') closed.repeated ??= moment;
  },

  write(write) {
    const { slot, value, moment } = write;
    const closed = closedOwnerOf(write);
    if (!closed || closed.marks.has(slot) || value === undefined || value === null) return;
    const use = outsideCallOf(closed, moment.by);
    if (use) noteChange(closed, use, slot, moment, 'changed');
  },
};

/** The same lines have used the object and then closed it, twice over, as if it were new each time. */
function noteClosedAgain(closed: Closing, { access }: Activation): void {
  const { repeated, closer } = closed;
  if (!repeated || !access || access !== closer.access) return;
  const use = outsideCallOf(closed, repeated.by) ?? repeated.by;
  reportUse(closed, use, repeated, 'It found that the object was closed.');
}

function noteChange(
  closed: Closing,
  use: Activation,
  slot: Slot,
  moment: Moment,
  verb: string,
): void {
  if (closed.mayReopen || closed.aware.has(use) || OPENER.test(use.fn.ownName ?? '')) return;
  reportUse(closed, use, moment, `It ${verb} ${slot.name}.`);
}

function noteThrow(closed: Closing, call: Call, activation: Activation): void {
  if (outsideCallOf(closed, activation) !== activation || !closed.aware.has(activation)) return;
  // Code that closes an object and then expects this exception is trying its guard out.
  const [caller, outer] = lineage(activation.parent);
  const isExpected =
    (activation.access?.isInTry && caller === closed.closer.parent) ||
    (caller?.role === 'callback' &&
      !caller.via &&
      lineage(outer)
        .slice(0, 2)
        .includes(closed.closer.parent as Activation));
  if (!isExpected) reportUse(closed, activation, now(call.place, activation), 'That call threw.');
}

/** A `using` block has ended while a call that it began was under way. Closing by hand may be meant to cancel one. */
function noteCutShort(closed: Closing, call: Call, use: Activation): void {
  const { closer, type } = closed;
  if (closer.access || closer.parent !== use.parent || !use.calledAt || !closed.aware.has(use))
    return;
  report(use.calledAt, {
    kind: 'used-after-closing',
    summary: `${nameOf(use)} was still under way when ${nameOf(closer)} closed that ${type}.`,
    events: [
      { text: `${nameOf(use)} was called, and paused.`, at: use.calledAt },
      closedEvent(closed),
      { text: 'The call went on, found the object closed, and threw.', at: call.place },
    ],
    step: use.step,
  });
}

function reportUse(closed: Closing, use: Activation, moment: Moment, outcome: string): void {
  const at = use.calledAt ?? moment.at;
  const withdraw = report(at, {
    kind: 'used-after-closing',
    summary: `${nameOf(use)} was called after ${nameOf(closed.closer)} had closed that ${closed.type}.`,
    events: [
      closedEvent(closed),
      { text: `${nameOf(use)} was called on it.`, at },
      { text: outcome, at: moment.at },
    ],
    step: moment.step,
  });
  closed.withdrawals.push(withdraw);
}
