export { createApp, delay } from './app.ts';
export type { App, Middleware, Next } from './app.ts';
export { bind, body, int, text } from './binding.ts';
export type { Binder, ModelState } from './binding.ts';
export type { Reply, SendOptions } from './client.ts';
export type * from './contexts.ts';
export { allowAnonymous, apiController, del, get, post, put, use } from './decorators.ts';
export type {
  EndpointBuilder,
  EndpointFilter,
  EndpointFilterContext,
  EndpointFilterFactory,
  EndpointFilterFactoryContext,
  EndpointFilterObject,
  EndpointNext,
} from './endpoint-filters.ts';
export { serviceFilter, typeFilter } from './filter-factories.ts';
export type { FilterFactory } from './filter-factories.ts';
export type * from './filters.ts';
export type { HttpContext, HttpRequest, HttpResponse } from './http.ts';
export { middlewareFilter } from './middleware-filter.ts';
export {
  EmptyResult,
  ObjectResult,
  StatusCodeResult,
  badRequest,
  forbidden,
  notFound,
  ok,
  statusCode,
  unauthorized,
} from './results.ts';
export type { ActionResult } from './results.ts';
export type { Services } from './services.ts';
