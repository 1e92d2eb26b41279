import type { Effect, Part, Phase, PipelineEvent } from '../lab/trace-events.ts';

/** How a request is faring as it leaves a step. */
export type Course = 'normal' | 'short-circuit' | 'exception';

export interface Step {
  /** The row of the diagram where it happens. */
  row: string;
  /** Missing for the request and the reply, which are the two ends of the path. */
  part?: Part;
  phase: Phase;
  effects: { effect: Effect; text: string }[];
  course: Course;
}

/** One request's way through the pipeline. */
export interface Journey {
  id: number;
  label: string;
  parts: Part[];
  steps: Step[];
  /** Missing if the run ended first. */
  reply?: Extract<PipelineEvent, { type: 'reply' }>;
}

export const rowOf = (part: string, phase: Phase): string => `${part} ${phase}`;

/** Sorts the events, which overlapping requests interleave, into one journey for each request. */
export function journeysOf(events: readonly PipelineEvent[]): Journey[] {
  const journeys = new Map<number, Journey>();
  const stepAt = (row: string, phase: Phase, part?: Part): Step => ({
    row,
    part,
    phase,
    effects: [],
    course: 'normal',
  });

  for (const event of events) {
    if (event.type === 'request') {
      const steps = [stepAt('request', 'before')];
      journeys.set(event.request, { id: event.request, label: event.label, parts: [], steps });
    }
    const journey = journeys.get(event.request);
    if (!journey) continue;
    const { parts, steps } = journey;
    if (event.type === 'parts') parts.push(...event.parts);
    if (event.type === 'step') {
      const part = parts.find(({ id }) => id === event.part);
      if (part) steps.push(stepAt(rowOf(part.id, event.phase), event.phase, part));
    }
    if (event.type === 'effect') {
      steps.findLast(({ part }) => !event.part || part?.id === event.part)?.effects.push(event);
    }
    if (event.type === 'reply') {
      journey.reply = event;
      steps.push(stepAt('reply', 'after'));
    }
  }
  for (const { steps } of journeys.values()) followCourse(steps);
  return [...journeys.values()];
}

function followCourse(steps: Step[]): void {
  let course: Course = 'normal';
  for (const step of steps) {
    const { part, effects } = step;
    if (course === 'exception' && part && effects.every(({ effect }) => effect === 'note')) {
      const rethrows = part.stage === 'middleware' || part.stage === 'endpoint';
      const text = rethrows ? 'next() throws; not caught here' : 'leaves the exception unhandled';
      effects.push({ effect: 'note', text });
    }
    for (const { effect } of effects) {
      if (effect === 'threw') course = 'exception';
      if (effect === 'caught') course = 'normal';
      if (effect === 'short-circuit') course = 'short-circuit';
    }
    step.course = course;
  }
}
