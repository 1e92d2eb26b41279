// It takes over only once it has a whole release, so an update arrives whole or not at all.
import { DownloadError } from '../fetch-whole.ts';
import { copyName } from '../protocol.ts';
import {
  discardDownload,
  download,
  progress,
  removeOldReleases,
  savedResponse,
} from './saved-copy.ts';
import { answerOwnRequests, BASE, scope } from './scope.ts';

async function install(): Promise<void> {
  try {
    await download();
  } catch (error) {
    // After any other failure, what has come is kept, and the next attempt goes on from there.
    if ((error as Error).name === 'QuotaExceededError') {
      // The reader's edits may need that room.
      await discardDownload();
      new BroadcastChannel(copyName()).postMessage('disk full');
    } else if (error instanceof DownloadError) {
      new BroadcastChannel(`${copyName()}:download`).postMessage(error.message);
    }
    throw error;
  }
  await scope.skipWaiting();
}

async function answer(request: Request): Promise<Response> {
  const url = new URL(request.url);
  const saved = await savedResponse(url.pathname);
  if (saved) return request.mode === 'navigate' ? markedAsSaved(saved) : saved;
  try {
    return await fetch(request);
  } catch (error) {
    if (request.mode !== 'navigate') throw error;
    url.pathname += '/';
    if (await savedResponse(url.pathname)) return Response.redirect(url);
    const notFound = await savedResponse(`${BASE}404.html`);
    if (!notFound) throw error;
    return new Response(notFound.body, { status: 404, headers: notFound.headers });
  }
}

/** Done here, so that no page pays for a script to find out. */
async function markedAsSaved(page: Response): Promise<Response> {
  if (!page.headers.get('Content-Type')?.includes('html')) return page;
  const html = (await page.text()).replace('<html', '<html data-offline="ready"');
  const marked = new Response(html, page);
  marked.headers.delete('Content-Length');
  return marked;
}

scope.addEventListener('install', (event) => event.waitUntil(install()));
scope.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([scope.clients.claim(), removeOldReleases()])),
);
scope.addEventListener('message', (event) =>
  event.waitUntil(progress().then((answer) => event.ports[0]?.postMessage(answer))),
);
answerOwnRequests(answer);
