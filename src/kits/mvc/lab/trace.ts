import { clues } from '../../check/lab/clues.ts';
import { host } from '../../../runtime/host.ts';
import type { Reply } from './client.ts';
import type { ActionResult } from './results.ts';
import type { Effect, Part, Phase, RequestEvent, Stage } from './trace-events.ts';

/** A loop of requests would otherwise spend the run's output limit on the picture. */
const MAX_TRACED_REQUESTS = 60;
const MAX_TEXT_LENGTH = 160;
let requestsSent = 0;

/** Tells the picture what happens to one request. It decides nothing. */
export class Trace {
  readonly #request = ++requestsSent;
  readonly #label: string;
  #inFlight: Error | undefined;

  constructor(label: string) {
    this.#label = shorten(label);
    this.#send({ type: 'request', label: this.#label });
  }

  /** Announces what lies ahead, so that the picture can show what was skipped. */
  plan(parts: Part[]): void {
    this.#send({ type: 'parts', parts });
  }

  step(part: Part, phase: Phase = 'before'): void {
    if (part[phase]) this.#send({ type: 'step', part: part.id, phase });
  }

  effect(effect: Effect, text: string, part?: Part): void {
    this.#send({ type: 'effect', effect, text: shorten(text), part: part?.id });
  }

  /** Blames the latest step, unless this exception is only passing through. */
  threw(thrown: unknown): Error {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
    if (error !== this.#inFlight) this.effect('threw', `throws ${error}`);
    return (this.#inFlight = error);
  }

  /** Credits the latest step with the exception in flight, if there is one. */
  recovered(how = 'handles the exception'): void {
    if (this.#inFlight) this.effect('caught', how);
    this.#inFlight = undefined;
  }

  /** Runs middleware or an endpoint filter: code whose `next` throws what is thrown inside. */
  async around<Value>(
    part: Part,
    run: (next: () => Promise<Value>) => Value | Promise<Value>,
    inside: () => Promise<Value>,
  ): Promise<Value> {
    let calledNext = false;
    this.step(part);
    const value = await run(async () => {
      calledNext = true;
      try {
        return await inside();
      } catch (thrown) {
        throw this.threw(thrown);
      } finally {
        this.step(part, 'after');
      }
    });
    if (calledNext) this.recovered('catches the exception');
    else this.effect('short-circuit', 'does not call next()');
    return value;
  }

  reply({ status, text, aborted, unhandled }: Reply): void {
    const error = unhandled && shorten(unhandled);
    if (error) clues.push(`During ${this.#label}, the server threw ${error}`);
    this.#send({ type: 'reply', status, body: shorten(text), aborted, unhandled: error });
  }

  #send(event: RequestEvent): void {
    if (this.#request > MAX_TRACED_REQUESTS) return;
    host().trace('mvc', { ...event, request: this.#request });
  }
}

/** A step that wraps nothing, such as model binding. */
export function singlePart(stage: Stage, name: string): Part {
  return { id: stage, stage, name, before: true, after: false };
}

/** Middleware or an endpoint filter, named after its function if that has a name. */
export function wrappingPart(stage: 'middleware' | 'endpoint', name: string, index: number): Part {
  const fallback = `${stage === 'endpoint' ? 'endpoint filter' : stage} ${index + 1}`;
  return { id: `${stage} ${index}`, stage, name: name || fallback, before: true, after: true };
}

export function describeResult(result: ActionResult | undefined): string {
  if (!result) return 'no result';
  return result.statusCode === undefined ? 'a result' : `a ${result.statusCode} result`;
}

function shorten(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

const DECIDED_BY_FILTERS = /^(result|canceled|exception(Handled)?|(actionA|a)rguments)$/;

/** Keeps the framework's plumbing out of a step's diagram. Returns the context. */
export function asContext<Context extends object>(context: Context): Context {
  host().annotate?.(context, { title: 'Context', fields: DECIDED_BY_FILTERS });
  return context;
}
