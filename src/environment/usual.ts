import type { Environment } from '../runtime/program.ts';

export const FORMATTER = 'environment:formatter';

/**
 * What `parts.ts` gives most programs. A page, which must not download that table, prefetches these
 * parts. Spare workers install them ahead of time, so none of them may start a timer or read the clock.
 */
export const USUAL_ENVIRONMENT: Environment = {
  parts: [
    FORMATTER,
    'environment:worker-scope',
    'environment:inspection',
    'environment:error-hints',
  ],
  standIns: [],
  keptGlobals: [],
  keepsIterators: false,
};
