// A callback that still runs, or still keeps its object alive, after that object has been closed.
import type { Reference } from '../../holders/heap.ts';
import { stack } from '../../tracer/call-stack.ts';
import { factOfFunction } from '../../tracer/facts.ts';
import { isPromise, nameOfFunction } from '../../tracer/naming.ts';
import { code } from '../../wording.ts';
import {
  activationOf,
  isWithin,
  lineage,
  nameOf,
  now,
  numberOf,
  type Activation,
  type Moment,
} from '../activations.ts';
import {
  closedEvent,
  closedOf,
  closedOwnerOf,
  closings,
  isCloser,
  type Closing,
} from '../closings.ts';
import { roles } from '../facts.ts';
import { holderOf, searchHeap } from '../holding.ts';
import { inOrder, report, type Rule } from '../rule.ts';

const MOST_SEARCHED = 20;

/** By the object's number: where each of its methods was first bound to it. */
const boundMethods = new Map<number, Map<string, Moment>>();
/** What withdraws the finding about each timer's callback. */
const lateTimers = new WeakMap<Activation, () => void>();
/** The latest object that a method was looked up on, which is the emitter while listeners run. */
let lastCalledOn: { by: Activation; number: number } | undefined;

export const closedButHeld: Rule = {
  hear(happening, call, activation) {
    const { self = -1, fn } = activation;
    const closed = happening === 'line' && !isCloser(activation) && closedOf(self);
    if (closed && boundMethods.get(self)?.has(fn.ownName ?? ''))
      noteCallback(closed, self, now(call.place, activation));
  },

  touch(object, fact, moment) {
    const { by } = moment;
    if (fact.usage === 'called') lastCalledOn = { by, number: numberOf(object) };
    if (fact.usage === 'bound' && fact.isOnThis && boundMethods.size < 1000) {
      const number = numberOf(object);
      const bound = boundMethods.get(number) ?? new Map<string, Moment>();
      // A later copy, as in a failed attempt to remove a listener, is not the one that is attached.
      if (!bound.has(fact.name)) boundMethods.set(number, bound.set(fact.name, moment));
    }
    const closed = fact.isOnThis && by.role === 'callback' && closedOf(numberOf(object));
    if (closed) noteCallback(closed, numberOf(object), moment);
  },

  read(read) {
    // A timer's callback that looks at a mark knows that it may come late.
    if (read.usage === 'tested' && closedOwnerOf(read)?.marks.has(read.slot))
      lateTimers.get(read.moment.by)?.();
  },

  finish() {
    const pathsTo = searchHeap();
    for (const closed of [...closings.values()].slice(-MOST_SEARCHED)) {
      const object =
        closed.closer.isOver && !closed.hasFired && !closed.mayReopen && closed.target.deref();
      const path = object && pathsTo(object).find((one) => isThroughCallback(closed, one));
      if (!path) continue;
      const callback = path.findLast(({ value }) => typeof value === 'function') as Reference;
      const at = factOfFunction(callback.value) ?? boundAt(object, callback.value)?.at;
      report(at ?? closed.moment.at, {
        kind: 'closed-but-held',
        summary: `After ${nameOf(closed.closer)}, ${holderOf(path)} still held a callback that leads to the ${closed.type}.`,
        events: [
          { text: `The ${closed.type} made this callback.`, at },
          closedEvent(closed),
          {
            text: 'The callback was still there when the run ended, and it keeps the object alive.',
          },
        ],
        step: closed.moment.step,
      });
    }
  },
};

function boundAt(object: object, bound: object): Moment | undefined {
  return boundMethods.get(numberOf(object))?.get(nameOfFunction(bound).replace(/^bound /, ''));
}

/** A callback of a closed object is running. */
function noteCallback(closed: Closing, self: number, moment: Moment): void {
  const { by } = moment;
  if (closed.hasFired || by.access || by.began < closed.moment.order || isWithin(by, closed.closer))
    return;
  // Work that was under way when the object was closed is allowed to finish.
  if (by.via === 'promise' || (by.via && by.via.starter === 'setTimeout' && isPromised(by))) return;
  // An event that was already being delivered still reaches a listener that has just been removed.
  if (!by.via && by.parent && isClosedByListener(closed, by.parent)) return;
  const senders = stack.slice(0, -1).map((call) => activationOf(call).self);
  if (!by.via && lastCalledOn && lastCalledOn.by === by.parent) senders.push(lastCalledOn.number);
  if (senders.some((one) => one === self || closed.closedAlong.has(one ?? -1))) return;
  if (!by.via && stack.length === 1 && closed.closedAlong.size > 0) return;

  closed.hasFired = true;
  const bound = boundMethods.get(self)?.get(by.fn.ownName ?? '');
  const source = by.via ? `a timer that ${code(by.via.starter)} had started` : 'other code';
  const withdraw = report(by.fn, {
    kind: 'closed-but-held',
    summary: `After ${nameOf(closed.closer)}, ${source} still called the ${closed.type}.`,
    events: inOrder(
      [{ at: bound?.at ?? by.via?.at ?? by.fn, order: 0 }, `The ${closed.type} made a callback.`],
      [closed.moment, closedEvent(closed).text],
      !by.via &&
        by.calledAt && [
          { at: by.calledAt, order: moment.order - 0.5 },
          'This line set the callback off.',
        ],
      [moment, `${nameOf(by)} ran all the same.`],
    ),
    step: moment.step,
  });
  closed.withdrawals.push(withdraw);
  if (by.via) lateTimers.set(by, withdraw);
}

/** Whether the sender's current line, which is calling listeners, also led to the closing by way of one. */
function isClosedByListener({ closer }: Closing, sender: Activation): boolean {
  const listener = lineage(closer).find(({ parent }) => parent === sender);
  return Boolean(
    listener && !listener.access && !listener.via && listener.began > sender.lineBegan,
  );
}

/** A timer that stands for I/O is started by the function that `new Promise` is given. */
function isPromised({ parent }: Activation): boolean {
  return Boolean(parent && !parent.fn.ownName && parent.fn.kind === 'function' && !parent.via);
}

function isThroughCallback({ closedAlong }: Closing, path: Reference[]): boolean {
  const [root] = path as [Reference];
  const index = path.findLastIndex(({ value }) => typeof value === 'function');
  const callback = path[index]?.value;
  if (!callback || index !== path.length - 2) return false;
  const isOwn =
    roles.get(factOfFunction(callback)) === 'callback' ||
    nameOfFunction(callback).startsWith('bound ');
  const { label, isOnlyShared } = path.at(-1) as Reference;
  if (!isOwn || label !== 'this' || isOnlyShared) return false;
  if (root.root === 'timer') return root.label === 'setInterval';
  const isExpected = ({ value }: Reference): boolean =>
    isPromise(value) || closedAlong.has(numberOf(value));
  return index > 0 && !path.some(isExpected);
}
