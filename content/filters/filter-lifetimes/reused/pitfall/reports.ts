import { get } from 'lab/mvc';
import type { HttpContext, Next } from 'lab/mvc';

/** A scoped service: each request has its own. */
export class Visitor {
  name = 'guest';
}

export function identify(http: HttpContext, next: Next): Promise<void> {
  if (http.user) http.requestServices.get(Visitor).name = http.user;
  return next();
}

export class Reports {
  @get('/report')
  download() {
    return 'Sales';
  }
}
