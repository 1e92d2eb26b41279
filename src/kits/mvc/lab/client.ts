import type { HttpRequest } from './http.ts';
import type { ServerResponse } from './response.ts';

export interface SendOptions {
  headers?: Record<string, string>;
  /** Sent as JSON. */
  body?: unknown;
  /** Signs the request in, as authentication middleware would. */
  user?: string;
}

/** What came back. Logging it shows `status`, `body`, and whatever else is worth a look. */
export interface Reply {
  readonly status: number;
  /** Parsed if it was JSON, otherwise text. An empty body is `''`. */
  readonly body: unknown;
  /** The body, unparsed. */
  readonly text: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** An exception came after the response had started, so the server cut the connection. */
  readonly aborted: boolean;
  /** The exception that nothing caught. A real server logs this; its client never sees it. */
  readonly unhandled: string | undefined;
}

export function parseRequest(line: string, options: SendOptions): HttpRequest {
  const parts = /^(?:([A-Za-z]+) +)?(\/[^?]*)(\?.*)?$/.exec(line);
  if (!parts) {
    throw new TypeError(`Cannot send "${line}". Write a method and a path: 'GET /orders/7'.`);
  }
  const [, method = 'GET', path = '/', queryString = ''] = parts;
  return {
    method: method.toUpperCase(),
    path,
    queryString,
    query: new URLSearchParams(queryString),
    headers: new Headers(options.headers),
    routeValues: {},
    body: options.body === undefined ? undefined : JSON.parse(JSON.stringify(options.body)),
  };
}

export function toReply(response: ServerResponse, error: Error | undefined): Reply {
  // While nothing has been sent, the server can still swap the response for a bare 500.
  const replaced = error !== undefined && !response.hasStarted;
  const reply: Reply = {
    status: replaced ? 500 : response.statusCode,
    body: response.isJson ? JSON.parse(response.text) : response.text,
    text: response.text,
    headers: replaced ? {} : Object.fromEntries(response.headers),
    aborted: error !== undefined && response.hasStarted,
    unhandled: error && String(error),
  };
  // Hidden from the console, but still there for a check to read.
  return Object.defineProperties(reply, {
    text: { enumerable: false },
    headers: { enumerable: Object.keys(reply.headers).length > 0 },
    aborted: { enumerable: reply.aborted },
    unhandled: { enumerable: error !== undefined },
  });
}
