import type { HttpContext } from './http.ts';

/** What was wrong with the input. Errors here stop nothing until somebody looks. */
export class ModelState {
  /** Messages by parameter or field name. */
  readonly errors: Record<string, string[]> = {};

  get isValid(): boolean {
    return Object.keys(this.errors).length === 0;
  }

  addModelError(key: string, message: string): void {
    (this.errors[key] ??= []).push(message);
  }
}

type Read<Value> = (
  httpContext: HttpContext,
  modelState: ModelState,
) => Value | undefined | Promise<Value | undefined>;

/** Turns part of a request into one argument of an action. */
export interface Binder<Value = unknown> {
  readonly name: string;
  readonly read: Read<Value>;
  /** What the action receives when nothing could be bound. */
  readonly fallback?: Value;
}

/** One binder for each of an action's parameters. */
export type Binders<Args extends unknown[]> = { [Index in keyof Args]: Binder<Args[Index]> };

/** A binder of your own. Report bad input with `modelState.addModelError`. */
export function bind<Value>(name: string, read: Read<Value>): Binder<Value> {
  return { name, read };
}

function routeOrQuery({ request }: HttpContext, name: string): string | undefined {
  return request.routeValues[name] ?? request.query.get(name) ?? undefined;
}

/** A whole number from the route or query. Other text is a model error, and the action gets 0. */
export function int(name: string): Binder<number> {
  const read: Read<number> = (httpContext, modelState) => {
    const raw = routeOrQuery(httpContext, name);
    if (raw === undefined) return undefined;
    if (/^[+-]?\d+$/.test(raw)) return Number(raw);
    modelState.addModelError(name, `The value '${raw}' is not valid.`);
    return undefined;
  };
  return { name, read, fallback: 0 };
}

/** A string from the route or query. A missing one is a model error, and the action gets `''`. */
export function text(name: string): Binder<string> {
  const read: Read<string> = (httpContext, modelState) => {
    const raw = routeOrQuery(httpContext, name);
    if (raw) return raw;
    modelState.addModelError(name, `The ${name} field is required.`);
    return undefined;
  };
  return { name, read, fallback: '' };
}

/** For each field to validate, a function that returns `true` or else what is wrong. */
export type Rules<Model> = { [Field in keyof Model]?: (value: Model[Field]) => true | string };

/**
 * The JSON body. A broken rule is a model error, and the action still gets the model.
 * A field that has a rule is required.
 *
 * @example body<Order>('order', { quantity: (n) => n > 0 || 'must be positive' })
 */
export function body<Model>(name: string, rules: Rules<Model> = {}): Binder<Model> {
  return bind(name, ({ request }, modelState) => {
    const model = request.body as Model | null | undefined;
    if (model === undefined || model === null) {
      modelState.addModelError(name, `The ${name} field is required.`);
      return undefined;
    }
    for (const field of Object.keys(rules) as (keyof Model & string)[]) {
      const value = model[field];
      const missing = value === undefined || value === null;
      const verdict = missing ? `The ${field} field is required.` : rules[field]?.(value);
      if (verdict !== true) modelState.addModelError(field, verdict || 'The value is not valid.');
    }
    return model;
  });
}

/** The arguments that could be bound, by name. */
export async function bindArguments(
  binders: readonly Binder[],
  httpContext: HttpContext,
  modelState: ModelState,
): Promise<Record<string, unknown>> {
  const bound: Record<string, unknown> = {};
  for (const { name, read } of binders) {
    const value = await read(httpContext, modelState);
    if (value !== undefined) bound[name] = value;
  }
  return bound;
}

export function inOrder(binders: readonly Binder[], bound: Record<string, unknown>): unknown[] {
  return binders.map(({ name, fallback }) => (name in bound ? bound[name] : fallback));
}
