import type { HttpContext } from './http.ts';
import { singlePart, type Trace } from './trace.ts';

export interface Endpoint {
  method: string;
  template: string;
  run(httpContext: HttpContext, trace: Trace): Promise<void>;
}

const isPlaceholder = (segment: string): boolean => /^\{\w+\}$/.test(segment);
const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** Sorts literal segments ahead of placeholders, from left to right. */
const precedence = ({ template }: Endpoint): string =>
  segmentsOf(template)
    .map((segment) => (isPlaceholder(segment) ? '1' : '0'))
    .join('');

export class Router {
  readonly #endpoints: Endpoint[] = [];

  add(endpoint: Endpoint): void {
    const { method, template } = endpoint;
    const odd = segmentsOf(template).find((part) => /[{}]|^:/.test(part) && !isPlaceholder(part));
    if (odd) {
      throw new TypeError(`The route ${template} has "${odd}". A placeholder looks like {id}.`);
    }
    const shape = shapeOf(template);
    if (this.#endpoints.some((it) => it.method === method && shapeOf(it.template) === shape)) {
      throw new TypeError(`Two endpoints answer ${method} ${template}. Change one of the routes.`);
    }
    this.#endpoints.push(endpoint);
    this.#endpoints.sort((a, b) => precedence(a).localeCompare(precedence(b)));
  }

  /** Chooses the endpoint before any middleware runs, and returns the step that will run it. */
  route(httpContext: HttpContext, trace: Trace): () => Promise<void> {
    const { request, response } = httpContext;
    const onPath = this.#endpoints.filter(({ template }) => match(template, request.path));
    const endpoint = onPath.find(({ method }) => method === request.method);
    if (endpoint) Object.assign(request.routeValues, match(endpoint.template, request.path));

    const part = singlePart('routing', endpoint ? `Route ${endpoint.template}` : 'No route');
    trace.plan([part]);
    return async () => {
      trace.step(part);
      if (endpoint) return endpoint.run(httpContext, trace);
      trace.plan([singlePart('handler', 'Every filter and action')]);
      trace.effect('short-circuit', 'finds no endpoint');
      if (onPath.length > 0) response.statusCode = 405;
      else if (!response.hasStarted) response.statusCode = 404;
    };
  }
}

function shapeOf(template: string): string {
  return segmentsOf(template)
    .map((segment) => (isPlaceholder(segment) ? '{}' : segment.toLowerCase()))
    .join('/');
}

function match(template: string, path: string): Record<string, string> | undefined {
  const expected = segmentsOf(template);
  const actual = segmentsOf(path);
  if (expected.length !== actual.length) return undefined;
  const values: Record<string, string> = {};
  for (const [index, segment] of expected.entries()) {
    const given = decode(actual[index]!);
    if (isPlaceholder(segment)) values[segment.slice(1, -1)] = given;
    else if (segment.toLowerCase() !== given.toLowerCase()) return undefined;
  }
  return values;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A stray % is data, not a reason to fail the request.
    return segment;
  }
}
