import type {
  ActionExecutedContext,
  ActionExecutingContext,
  AuthorizationFilterContext,
  ExceptionContext,
  ResourceExecutedContext,
  ResourceExecutingContext,
  ResultExecutedContext,
  ResultExecutingContext,
} from './contexts.ts';

/** Runs everything further in. What is thrown there comes back in the context, not as a throw. */
export type ResourceNext = () => Promise<ResourceExecutedContext>;
/** Runs the inner filters and the action. What they throw comes back in the context. */
export type ActionNext = () => Promise<ActionExecutedContext>;
/** Runs the inner filters and the result. What they throw comes back in the context. */
export type ResultNext = () => Promise<ResultExecutedContext>;

export interface OrderedFilter {
  /** Lower goes further out, within its stage. The default is 0; ties go by scope. */
  readonly order?: number;
  /** Its label in the picture. The default is the name of its class. */
  readonly name?: string;
}

/** Runs first, and decides whether the request may go on. It has no after-hook. */
export interface AuthorizationFilter extends OrderedFilter {
  onAuthorization?(context: AuthorizationFilterContext): void;
  /** If present, `onAuthorization` is ignored. */
  onAuthorizationAsync?(context: AuthorizationFilterContext): Promise<void>;
}

/** Wraps everything after authorization, from model binding to the executed result. */
export interface ResourceFilter extends OrderedFilter {
  onResourceExecuting?(context: ResourceExecutingContext): void;
  onResourceExecuted?(context: ResourceExecutedContext): void;
  /** If present, the two sync hooks are ignored. Call `next` or set a result, never both. */
  onResourceExecutionAsync?(
    context: ResourceExecutingContext,
    next: ResourceNext,
  ): Promise<unknown>;
}

/** Wraps the action. It sees the bound arguments going in, and the result coming out. */
export interface ActionFilter extends OrderedFilter {
  onActionExecuting?(context: ActionExecutingContext): void;
  onActionExecuted?(context: ActionExecutedContext): void;
  /** If present, the two sync hooks are ignored. Call `next` or set a result, never both. */
  onActionExecutionAsync?(context: ActionExecutingContext, next: ActionNext): Promise<unknown>;
}

/** Sees what controller creation, model binding, action filters and the action throw. */
export interface ExceptionFilter extends OrderedFilter {
  onException?(context: ExceptionContext): void;
  /** If present, `onException` is ignored. */
  onExceptionAsync?(context: ExceptionContext): Promise<void>;
}

/** Wraps the execution of a result that came from the action or an action filter. */
export interface ResultFilter extends OrderedFilter {
  /** Also wraps results that come from authorization, resource and exception filters. */
  readonly alwaysRun?: boolean;
  onResultExecuting?(context: ResultExecutingContext): void;
  onResultExecuted?(context: ResultExecutedContext): void;
  /** If present, the two sync hooks are ignored. Call `next` or set `cancel`, never both. */
  onResultExecutionAsync?(context: ResultExecutingContext, next: ResultNext): Promise<unknown>;
}

/** Any object with hooks. It joins each stage that it has a hook for. */
export interface Filter
  extends AuthorizationFilter, ResourceFilter, ActionFilter, ExceptionFilter, ResultFilter {}
