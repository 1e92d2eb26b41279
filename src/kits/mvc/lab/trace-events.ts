/** The stages that hold filters or middleware, and the single steps between them. */
export type Stage =
  | 'middleware'
  | 'routing'
  | 'authorization'
  | 'resource'
  | 'exception'
  | 'controller'
  | 'binding'
  | 'action'
  | 'endpoint'
  | 'handler'
  | 'result'
  | 'execution';

export type Phase = 'before' | 'after';

/** Something that a request may pass through. */
export interface Part {
  id: string;
  stage: Stage;
  name: string;
  detail?: string;
  /** Whether it has code to run on the way in. */
  before: boolean;
  /** Whether it has code to run on the way out. */
  after: boolean;
}

/** How a step changed the request's course. `note` changed something, but not the course. */
export type Effect = 'note' | 'short-circuit' | 'threw' | 'caught';

export type RequestEvent =
  | { type: 'request'; label: string }
  | { type: 'parts'; parts: Part[] }
  | { type: 'step'; part: string; phase: Phase }
  /** Belongs to the latest step of `part`, or else to the request's latest step. */
  | { type: 'effect'; effect: Effect; text: string; part?: string }
  | { type: 'reply'; status: number; body: string; aborted: boolean; unhandled?: string };

/** What is sent on the `mvc` channel. Requests may overlap, so each event names its own. */
export type PipelineEvent = RequestEvent & { request: number };
