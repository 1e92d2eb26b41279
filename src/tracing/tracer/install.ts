import { realm } from '../../environment/realm.ts';
import { host, type Annotation } from '../../runtime/host.ts';
import { PROBE_END, PROBE_START, TRACER } from '../protocol.ts';
import { define, patch } from '../../runtime/core/patch.ts';
import { stackProbes } from './call-stack.ts';
import { noteCallbacks } from './callback-links.ts';
import { registrationProbes } from './facts.ts';
import { noteTimers } from './timers.ts';

const annotations = new WeakMap<object, Annotation>();
// Bound now, since the program can replace a WeakMap's methods.
const annotate = annotations.set.bind(annotations);
/** What a lab module has said of this value, if it is one of the module's own. */
export const annotationOf = annotations.get.bind(annotations) as (
  value: unknown,
) => Annotation | undefined;

const same = (value: unknown): unknown => value;
/** Every traced program calls these, but not every purpose has a use for them. */
const idleProbes = { called: same, executor: same, promised: same, caught: same };

/** What a traced run needs for any purpose. `ownProbes` add to the usual ones, or replace them. */
export function installTracer(ownProbes?: object): void {
  define(globalThis, TRACER, {
    ...idleProbes,
    ...registrationProbes,
    ...stackProbes,
    ...ownProbes,
  });
  host().annotate = annotate;
  disguiseProbes();
  noteTimers((callback) => annotationOf(callback)?.isInnerTimer);
  noteCallbacks();
}

const literally = (text: string): string => text.replace(/[*]/g, '\\$&');
/** An arrow function's text can end inside its last probe. */
const PROBE = new RegExp(`${literally(PROBE_START)}.*?(${literally(PROBE_END)}|$)`, 'g');
/** How engines quote a probe that stands for an `await`, where they would have no name. */
const QUOTED_PROBE = new RegExp(`${TRACER}\\.\\w+\\((\\.\\.\\.)?\\)`, 'g');

/** Keeps the probes out of what the program, and its reader, can see. */
function disguiseProbes(): void {
  patch<object, string>(Function.prototype, 'toString', (call) => call().replace(PROBE, ''));
  const { deliver } = realm;
  realm.deliver = (event) => {
    if (!('text' in event) || !event.text.includes(TRACER)) return deliver(event);
    const text = event.text.replace(PROBE, '').replace(QUOTED_PROBE, '(intermediate value)');
    deliver({ ...event, text });
  };
}
