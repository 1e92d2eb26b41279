// Keeps the probes out of what the program, and its reader, can see.
import { PROBE_END, PROBE_START, TRACER } from '../protocol.ts';
import { patch } from '../../runtime/core/patch.ts';
import { realm } from '../../environment/realm.ts';

const literally = (text: string): string => text.replace(/[*]/g, '\\$&');
/** An arrow function's text can end inside its last probe. */
const PROBE = new RegExp(`${literally(PROBE_START)}.*?(${literally(PROBE_END)}|$)`, 'g');
/** How engines quote a probe that stands for an `await`, where they would have no name. */
const QUOTED_PROBE = new RegExp(`${TRACER}\\.\\w+\\((\\.\\.\\.)?\\)`, 'g');

export function disguiseProbes(): void {
  patch<object, string>(Function.prototype, 'toString', (call) => call().replace(PROBE, ''));
  const { deliver } = realm;
  realm.deliver = (event) => {
    if (!('text' in event) || !event.text.includes(TRACER)) return deliver(event);
    const text = event.text.replace(PROBE, '').replace(QUOTED_PROBE, '(intermediate value)');
    deliver({ ...event, text });
  };
}
