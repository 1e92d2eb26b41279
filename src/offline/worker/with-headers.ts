import { siteHeadersFor } from '../site-headers.ts';
import { BASE } from './scope.ts';

/** The response as a host that sends the site's headers would have given it. */
export function withSiteHeaders(request: Request, response: Response): Response {
  // A redirect cannot be read, and its target is asked for next.
  if (response.status === 0) return response;
  const copy = new Response(response.body, response);
  const path = new URL(request.url).pathname.slice(BASE.length);
  for (const [name, value] of siteHeadersFor(path)) copy.headers.set(name, value);
  return copy;
}
