import type { ModelState } from './binding.ts';
import type { HttpContext, HttpRequest, HttpResponse } from './http.ts';
import type { ActionResult } from './results.ts';

/** What every hook of every filter can see. */
export interface FilterContext {
  readonly httpContext: HttpContext;
  /** Short for `httpContext.request`. */
  readonly request: HttpRequest;
  /** Short for `httpContext.response`. */
  readonly response: HttpResponse;
  /** Short for `httpContext.items`: state that belongs to this request alone. */
  readonly items: Map<unknown, unknown>;
  /** Short for `httpContext.user`: who is signed in, if anyone. */
  readonly user: string | undefined;
  /** The action that routing chose, such as `Orders.find`. */
  readonly actionName: string;
  /** Whether the action or its controller has `@allowAnonymous`. Your filter must honour it. */
  readonly allowAnonymous: boolean;
  /** Empty, and so valid, until model binding has run. */
  readonly modelState: ModelState;
}

/** What an after-hook learns about everything that ran inside it. */
export interface ExecutedContext extends FilterContext {
  /** A filter further in, at this same stage, short-circuited. */
  readonly canceled: boolean;
  /** What was thrown further in. Clearing it handles it. */
  exception: Error | undefined;
  /** Set it to stop the exception from being thrown again. */
  exceptionHandled: boolean;
}

export interface AuthorizationFilterContext extends FilterContext {
  /** Set it to refuse the request. Only always-run result filters run after that. */
  result: ActionResult | undefined;
}

export interface ResourceExecutingContext extends FilterContext {
  /** Set it to answer now, with no controller, model binding or action. */
  result: ActionResult | undefined;
}

export interface ResourceExecutedContext extends ExecutedContext {
  /** The result, whose turn to execute has passed. There is none after an exception. */
  readonly result: ActionResult | undefined;
}

export interface ActionExecutingContext extends FilterContext {
  readonly controller: object;
  /** The bound arguments by name. The action receives any changes. */
  readonly actionArguments: Record<string, unknown>;
  /** Set it to skip the inner action filters and the action. Result filters still run. */
  result: ActionResult | undefined;
}

export interface ActionExecutedContext extends ExecutedContext {
  readonly controller: object;
  /** Not yet executed, so it can be replaced. Setting it does not handle an exception. */
  result: ActionResult | undefined;
}

export interface ExceptionContext extends FilterContext {
  /** What was thrown. Clearing it handles it. */
  get exception(): Error;
  set exception(value: Error | undefined);
  /** Set it to skip the remaining exception filters. With no result, the reply is an empty 200. */
  exceptionHandled: boolean;
  /** Set it to answer the request. Outer exception filters still run, unless it is handled. */
  result: ActionResult | undefined;
}

export interface ResultExecutingContext extends FilterContext {
  readonly controller: object | undefined;
  /**
   * About to execute. Setting it replaces it, and stops nothing. There is none if an action filter
   * skipped `next` or handled an exception, and set no result.
   */
  result: ActionResult | undefined;
  /** Set it to skip the inner result filters and the result itself. */
  cancel: boolean;
}

export interface ResultExecutedContext extends ExecutedContext {
  readonly controller: object | undefined;
  /** If it wrote a body, the response has started. */
  readonly result: ActionResult;
}
