import type { HttpContext } from './http.ts';

/** A plan for a response. Nothing is sent until the pipeline executes it. */
export interface ActionResult {
  /** The status it will set. Without one, the response keeps the status it has. */
  statusCode?: number;
  /** What it will write as the body. */
  value?: unknown;
  executeResult(httpContext: HttpContext): void | Promise<void>;
}

/** Writes a value. An action's plain return value is wrapped in one, with no status. */
export class ObjectResult implements ActionResult {
  value: unknown;
  statusCode: number | undefined;

  constructor(value: unknown, statusCode?: number) {
    this.value = value;
    this.statusCode = statusCode;
  }

  executeResult({ response }: HttpContext): void {
    if (this.statusCode !== undefined) response.statusCode = this.statusCode;
    if (this.value !== undefined && this.value !== null) return response.writeValue(this.value);
    if (response.statusCode === 200) response.statusCode = 204;
  }
}

/** Sets a status and writes no body, so it does not start the response. */
export class StatusCodeResult implements ActionResult {
  statusCode: number;

  constructor(statusCode: number) {
    this.statusCode = statusCode;
  }

  executeResult({ response }: HttpContext): void {
    response.statusCode = this.statusCode;
  }
}

/** Does nothing, which leaves an empty 200 unless something else has touched the response. */
export class EmptyResult implements ActionResult {
  executeResult(): void {}
}

/** A result with any status, and a body if you give one. */
export function statusCode(code: number, value?: unknown): ActionResult {
  return value === undefined ? new StatusCodeResult(code) : new ObjectResult(value, code);
}

/** 200 OK. */
export const ok = (value?: unknown): ActionResult => statusCode(200, value);
/** 400: the request is malformed or invalid. */
export const badRequest = (value?: unknown): ActionResult => statusCode(400, value);
/** 401: we do not know who is asking. */
export const unauthorized = (value?: unknown): ActionResult => statusCode(401, value);
/** 403: we know who is asking, and the answer is no. */
export const forbidden = (value?: unknown): ActionResult => statusCode(403, value);
/** 404 Not Found. */
export const notFound = (value?: unknown): ActionResult => statusCode(404, value);

export function isResult(value: unknown): value is ActionResult {
  return typeof (value as Partial<ActionResult> | undefined)?.executeResult === 'function';
}

export function toResult(value: unknown): ActionResult {
  return isResult(value) ? value : new ObjectResult(value);
}
