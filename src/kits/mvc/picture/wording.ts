import type { Part, Phase } from '../lab/trace-events.ts';
import type { Journey, Step } from './journeys.ts';
import { MEMBER_NAMES, layOut, rowsIn } from './layout.ts';

/** "before" or "after", for the stages that have both. */
export function phaseLabel({ stage }: Part, phase: Phase): string | undefined {
  const oneSided = stage === 'authorization' || stage === 'exception';
  return MEMBER_NAMES[stage] && !oneSided ? phase : undefined;
}

export function effectLabel({ effect, text }: Step['effects'][number]): string {
  return effect === 'short-circuit' ? `turns back: ${text}` : text;
}

/** What went wrong with a reply, beyond its status. */
export function replyTrouble({ reply }: Journey): string | undefined {
  if (!reply?.unhandled) return undefined;
  return `${reply.aborted ? 'connection cut by' : 'unhandled'} ${reply.unhandled}`;
}

function describePart(part: Part, phase: Phase): string {
  const facts = [MEMBER_NAMES[part.stage], phaseLabel(part, phase)].filter(Boolean);
  return facts.length > 0 ? `${part.name} (${facts.join(', ')})` : part.name;
}

export function describeStep(step: Step, journey: Journey): string {
  const { label, reply } = journey;
  if (step.part) {
    const effects = step.effects.map(effectLabel).join('; ');
    return `${describePart(step.part, step.phase)}${effects && `: ${effects}`}`;
  }
  if (step.row === 'request' || !reply) return `${label} arrives`;
  const trouble = replyTrouble(journey);
  const body = reply.body ? `the body “${reply.body}”` : 'no body';
  return `The response is ${reply.status}, with ${body}${trouble ? `; ${trouble}` : ''}`;
}

export function describeSkipped({ parts, steps, reply }: Journey): string {
  if (!reply) return 'The run ended before this request had a response.';
  const skipped = rowsIn(layOut(parts))
    .filter(({ row }) => !steps.some((step) => step.row === row))
    .map(({ part, phase }) => describePart(part, phase));
  return skipped.length > 0 ? `Skipped: ${skipped.join('; ')}.` : 'Nothing was skipped.';
}
