import { unauthorized } from 'lab/mvc';
import type { EndpointFilter } from 'lab/mvc';

export const requireKey: EndpointFilter = (context, next) => {
  const key = context.httpContext.request.query.get('key');
  return key === 'paid' ? next(context) : unauthorized('Subscribers only');
};

const forecasts = new Map<string, string>();

export const cache: EndpointFilter = async (context, next) => {
  const { path } = context.httpContext.request;
  const answer = forecasts.get(path) ?? (await next(context));
  // A forecast is text. A refusal is a result, and is never stored.
  if (typeof answer === 'string') forecasts.set(path, answer);
  return answer;
};
