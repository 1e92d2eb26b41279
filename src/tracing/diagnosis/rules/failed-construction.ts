// An object whose constructor threw, and which the program can still reach.
import type { Reference } from '../../holders/heap.ts';
import { isA } from '../../tracer/naming.ts';
import { partsOf } from '../../tracer/parts.ts';
import { code } from '../../wording.ts';
import { lineage, nameOf, numberOf, type Activation, type Moment } from '../activations.ts';
import type { Build } from '../builds.ts';
import { isCloser } from '../closings.ts';
import { holderOf, searchHeap } from '../holding.ts';
import { report, type Rule } from '../rule.ts';

interface Failure {
  build: Build;
  target: WeakRef<object>;
  looks: number;
  isReported?: boolean;
}

const MOST_FAILURES = 10;
const MOST_LOOKS = 2;
const failures = new Map<number, Failure>();
const later = queueMicrotask.bind(globalThis);

export function noteFailure(object: object, build: Build): void {
  if (failures.size === MOST_FAILURES) return;
  failures.set(numberOf(object), { build, target: new WeakRef(object), looks: 0 });
}

export const failedConstruction: Rule = {
  touch(object, fact, moment) {
    const failure = failures.size > 0 && failures.get(numberOf(object));
    if (!failure || failure.isReported || lineage(moment.by).some(isCloser)) return;
    const use = { moment, text: `${nameOf(moment.by)} used it after that.` };
    // A callback that only tests a field may be the way in which the object was switched off.
    if (fact.usage !== 'tested' && isItsOwnTimer(object, moment.by))
      return reportFailure(failure, 'a timer that it had started', use);
    if (failure.looks++ >= MOST_LOOKS) return;

    // A variable of a call that is dealing with the failure is no holder.
    const path = searchHeap()(object).find((one) => one.length > 1 && isUnintended(one));
    if (!path) return;
    // The code that used it may be about to take it out again.
    later(() => {
      if (isStillLinked(path)) reportFailure(failure, holderOf(path), use);
    });
  },

  finish() {
    const pathsTo = searchHeap();
    for (const failure of failures.values()) {
      const object = !failure.isReported && failure.target.deref();
      const path = object && pathsTo(object).find(isUnintended);
      if (path) reportFailure(failure, holderOf(path));
    }
  },
};

function isItsOwnTimer(object: object, { via, parent }: Activation): boolean {
  const isItsConstruction = ({ fn, self }: Activation): boolean =>
    fn.kind !== 'function' && self === numberOf(object);
  return typeof via === 'object' && lineage(parent).some(isItsConstruction);
}

/** An error may well carry the object that it is about. */
function isUnintended(path: Reference[]): boolean {
  return !path.slice(0, -1).some(({ value }) => isA(value, Error));
}

function isStillLinked(path: Reference[]): boolean {
  return path.every(
    ({ from, value }) => !from || [...partsOf(from)].some((part) => part.value === value),
  );
}

function reportFailure(
  failure: Failure,
  holder: string,
  use?: { moment: Moment; text: string },
): void {
  const { type, began, handedOver, latest } = failure.build;
  failure.isReported = true;
  report(latest, {
    kind: 'failed-construction',
    summary: `${code(`new ${type}`)} threw, but ${holder} still held the half-built object.`,
    events: [
      { text: `${code(`new ${type}`)} began.`, at: began.at },
      ...(handedOver
        ? [{ text: `\`this\` was handed to ${code(handedOver.to)}.`, at: handedOver.moment.at }]
        : []),
      { text: 'The construction ended with an exception.', at: latest },
      use
        ? { text: use.text, at: use.moment.at }
        : { text: 'It was still held when the run ended.' },
    ],
    step: use?.moment.step ?? failure.build.latestStep,
  });
}
