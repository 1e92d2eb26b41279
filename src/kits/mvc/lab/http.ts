import type { Services } from './services.ts';

/** One request and its response. Every request has its own. */
export interface HttpContext {
  readonly request: HttpRequest;
  readonly response: HttpResponse;
  /** Who is signed in, if anyone. */
  user: string | undefined;
  /** A place for state that belongs to this request alone. */
  readonly items: Map<unknown, unknown>;
  /** This request's scope of the service container. */
  readonly requestServices: Services;
}

export interface HttpRequest {
  readonly method: string;
  /** The path without its query: `/orders/7`. */
  readonly path: string;
  /** The query as sent, such as `?page=2`, or an empty string. */
  readonly queryString: string;
  readonly query: URLSearchParams;
  readonly headers: Headers;
  /** What the route's `{placeholders}` matched. */
  readonly routeValues: Record<string, string>;
  /** The JSON body, not yet bound or validated. */
  readonly body: unknown;
}

/** Headers that can be changed until the response starts. Names ignore case. */
export interface ResponseHeaders extends Iterable<[string, string]> {
  get(name: string): string | null;
  has(name: string): boolean;
  /** Throws once the response has started. */
  set(name: string, value: string): void;
  /** Throws once the response has started. */
  delete(name: string): void;
}

/** The response being built. The first write sends the status and headers, and fixes them. */
export interface HttpResponse {
  /** 200 until changed. Setting it stops nothing, and throws once the response has started. */
  statusCode: number;
  readonly headers: ResponseHeaders;
  /** True once any of the body has been written. */
  readonly hasStarted: boolean;
  /** Adds text to the body, which starts the response. */
  write(text: string): void;
  /** Writes a whole body: a string as it is, anything else as JSON. It must be the first write. */
  writeValue(value: unknown): void;
}
