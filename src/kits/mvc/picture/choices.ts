import type { PipelineEvent } from '../lab/trace-events.ts';
import { tracesOf } from '../../../runtime/events.ts';
import { failedChecksOf, type FailedCheck, type FinishedRun } from '../../picture.ts';
import { journeysOf, type Journey } from './journeys.ts';

/** A request that the reader can have drawn. */
export interface Choice {
  journey: Journey;
  /** The failed check that sent it. Missing for the program's own. */
  check?: FailedCheck;
}

/** More than this would be a wall of buttons. */
export const MAX_OWN_REQUESTS = 20;

/** The program's requests, then one for each failed check: the one that its message is about. */
export function choicesOf({ events, checkEvents }: Omit<FinishedRun, 'files'>): Choice[] {
  const own = journeysOf(tracesOf(events, 'mvc')).slice(0, MAX_OWN_REQUESTS);
  const ofChecks = journeysOf(tracesOf(checkEvents, 'mvc'));
  const failing = failedChecksOf(checkEvents).flatMap((check) => {
    const { detail, events } = check;
    const ids = tracesOf<PipelineEvent>(events, 'mvc').flatMap((event) =>
      event.type === 'request' ? event.request : [],
    );
    const sent = ofChecks.filter(({ id }) => ids.includes(id));
    const named = sent.findLast(({ label }) => detail.includes(label.replace(/ as .*/, '')));
    const journey = named ?? sent.at(-1);
    return journey ? { journey, check } : [];
  });
  return [...own.map((journey) => ({ journey })), ...failing];
}

/** What failed the check; failing that, what the server could not answer; else the first. */
export function openingChoice(choices: Choice[]): Choice | undefined {
  return (
    choices.find(({ check }) => check) ??
    choices.find(({ journey: { reply } }) => !reply || reply.unhandled) ??
    choices[0]
  );
}
