import type { SourceLine } from '../../../runtime/host.ts';

/** The fields that exist, each with its value as text. */
export type Fields = [name: string, value: string][];

/** Whose code it is: a class whose turn has come, a subclass whose turn has not, or neither. */
export type Viewer = 'own' | 'override' | 'outside';

/** In `by`, names from the program stand between backticks. */
export type Happening =
  | { type: 'created' | 'statement' | 'finished' }
  | { type: 'field'; key: string }
  | { type: 'hand-over'; by: string; to: string }
  /** There is no `value` if the field does not exist. */
  | { type: 'read'; by: string; viewer: Viewer; key: string; value?: string }
  | { type: 'call'; by: string; viewer: Viewer; method: string }
  | { type: 'threw'; error: string };

export type Step = Happening & {
  /** An index into `phases`. */
  phase: number;
  at?: SourceLine;
  /** As they stand after the step. */
  fields: Fields;
};

export interface Phase {
  className: string;
  part: 'fields' | 'constructor' | 'statics';
}

/** How one object was built, or one class's static fields. */
export interface BuildTrace {
  className: string;
  /** Builds are numbered as they start, and sent as they end. */
  number: number;
  phases: Phase[];
  steps: Step[];
  stepsLeftOut: number;
}

export type ConstructionTrace = BuildTrace | { note: string };
