// A middleware that calls `next`, and lets go of the promise that it returns.
import { isHandled } from '../../../environment/inspection/promises.ts';
import type { AccessFact } from '../../findings.ts';
import { isPromise } from '../../tracer/naming.ts';
import { current, lineage, nameOf, now, type Moment } from '../activations.ts';
import { report, type Rule } from '../rule.ts';

const MOST_KEPT = 500;
let calls: { promise: object; moment: Moment }[] = [];

export function noteNext(promise: unknown, fact: AccessFact): void {
  const by = current();
  if (!by || !isPromise(promise)) return;
  if (calls.length === MOST_KEPT) calls = calls.filter((one) => !isHandled(one.promise));
  if (calls.length < MOST_KEPT) calls.push({ promise, moment: now(fact, by) });
}

export const droppedNext: Rule = {
  finish(isComplete) {
    for (const { promise, moment } of calls) {
      // A call that is still under way may yet wait for it.
      const isOver =
        moment.by.isOver &&
        (isComplete ||
          lineage(moment.by)
            .slice(0, 2)
            .every((one) => one.isOver));
      if (isHandled(promise) || !isOver) continue;
      report(moment.at, {
        kind: 'dropped-next',
        summary:
          '`next()` returned a promise for the rest of the pipeline, and nothing waited for it.',
        events: [
          { text: `${nameOf(moment.by)} called \`next()\`.`, at: moment.at },
          { text: 'Nothing ever awaited that promise, or called its `then` or `catch`.' },
        ],
        step: moment.step,
      });
    }
  },
};
