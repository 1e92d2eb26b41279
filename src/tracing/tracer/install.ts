import { host, type Annotation } from '../../runtime/host.ts';
import { TRACER } from '../protocol.ts';
import { define } from '../../runtime/core/patch.ts';
import { stackProbes } from './call-stack.ts';
import { noteCallbacks } from './callback-links.ts';
import { disguiseProbes } from './disguise.ts';
import { registrationProbes } from './facts.ts';
import { noteTimers } from './timers.ts';

const annotations = new WeakMap<object, Annotation>();
// Bound now, since the program can replace a WeakMap's methods.
const annotate = annotations.set.bind(annotations);
/** What a lab module has said of this value, if it is one of the module's own. */
export const annotationOf = annotations.get.bind(annotations) as (
  value: unknown,
) => Annotation | undefined;

/** What a traced run needs for any purpose. Each has its own use for the probes on promises. */
export function installTracer(
  promiseProbes: Record<'called' | 'executor' | 'promised', unknown>,
): void {
  define(globalThis, TRACER, { ...registrationProbes, ...stackProbes, ...promiseProbes });
  host().annotate = annotate;
  disguiseProbes();
  noteTimers((callback) => annotationOf(callback)?.isInnerTimer);
  noteCallbacks();
}
