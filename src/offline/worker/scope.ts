import { siteHeadersFor } from '../site-headers.ts';

/** The parts of a service worker's global scope in use, which the DOM's types leave out. */
interface Scope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

interface WorkerEvent extends MessageEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The files and folders at the site's root, filled in by the build. */
declare const __TOP_LEVEL_NAMES__: string[];

export const scope = self as unknown as Scope;
export const BASE = new URL('./', location.href).pathname;

/**
 * Answers requests for the site's own files, with its headers. A site at `/` also sees those for
 * whatever else is on its origin, and must leave them alone.
 */
export function answerOwnRequests(answer: (request: Request) => Promise<Response>): void {
  scope.addEventListener('fetch', (event) => {
    const url = new URL(event.request.url);
    const [name] = url.pathname.slice(BASE.length).split('/');
    const isOwn =
      url.origin === location.origin &&
      url.pathname.startsWith(BASE) &&
      (!name || __TOP_LEVEL_NAMES__.includes(name));
    if (isOwn && event.request.method === 'GET')
      event.respondWith(
        answer(event.request).then((response) => withSiteHeaders(event.request, response)),
      );
  });
}

/** The response as a host that sends the site's headers would have given it. */
function withSiteHeaders(request: Request, response: Response): Response {
  // A redirect cannot be read, and its target is asked for next.
  if (response.status === 0) return response;
  const copy = new Response(response.body, response);
  const path = new URL(request.url).pathname.slice(BASE.length);
  for (const [name, value] of siteHeadersFor(path)) copy.headers.set(name, value);
  return copy;
}
