import { TRACER } from '../protocol.ts';
import { define } from '../../environment/patch.ts';
import { stackProbes } from './call-stack.ts';
import { noteCallbacks } from './callback-links.ts';
import { disguiseProbes } from './disguise.ts';
import { registrationProbes } from './facts.ts';
import { noteTimers } from './timers.ts';

/** What a traced run needs for any purpose. Each has its own use for the probes on promises. */
export function installTracer(
  promiseProbes: Record<'called' | 'executor' | 'promised', unknown>,
): void {
  define(globalThis, TRACER, { ...registrationProbes, ...stackProbes, ...promiseProbes });
  disguiseProbes();
  noteTimers();
  noteCallbacks();
}
