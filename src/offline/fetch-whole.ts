// One request, as pages and the offline worker both make it. Pages go through `reader/download.ts`.

/** How long a request may go without a byte. A slow one is never cut off. */
export const STALL_MS = 20_000;
/** Over HTTP/1.1, further requests wait in line. They have not stalled while any other moves. */
const CONNECTIONS = 6;
const watches = new Set<() => void>();

/** The network's or the host's fault. Its message ends "… could not be downloaded: ". */
export class DownloadError extends Error {
  /** Of the answer, if the host or something in its place gave a whole one. */
  status: number | undefined;
  /** A later release has replaced this page's files, so only a reload will help. */
  siteUpdated = false;
}

export function stalled(): DownloadError {
  return new DownloadError(
    `nothing came for ${STALL_MS / 1000} seconds. Check your connection and try again.`,
  );
}

/** For an answer that is not the file that was asked for. */
export async function wrongAnswer(body: Blob, status = 200): Promise<DownloadError> {
  const isPage = /^\s*</.test(await body.slice(0, 200).text());
  const cause = isPage
    ? 'a different web page came in its place. If your network asks you to sign in, do that and try again.'
    : 'what came was incomplete or damaged. Try again.';
  const message = status === 200 ? cause : `the server answered ${status}. Try again in a moment.`;
  return Object.assign(new DownloadError(message), { status });
}

/** The build ends each module with this, so that one that was cut short can be told. */
export const MODULE_ENDING = 'export{};';

/** By its last characters. A worker's script is one function call. */
export async function isWholeScript(body: Blob, ending = '})();'): Promise<boolean> {
  return (await body.slice(-20).text()).trimEnd().endsWith(ending);
}

interface Options {
  cache?: RequestCache;
  /** Aborting it rejects with the reason given. */
  stopper?: AbortController;
  onBytes?: (count: number) => void;
}

/** Rejects with a `DownloadError` if the connection fails or stalls, or the status is an error. */
export async function fetchWhole(
  url: string,
  { cache, stopper = new AbortController(), onBytes }: Options = {},
): Promise<{ body: Blob; headers: Headers }> {
  const { signal } = stopper;
  const chunks: BlobPart[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restart = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stopper.abort(stalled()), STALL_MS);
  };
  restart();
  watches.add(restart);
  let response: Response;
  try {
    response = await fetch(url, { cache, signal });
    const reader = response.body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      onBytes?.(chunk.length);
      for (const each of watches.size > CONNECTIONS ? watches : [restart]) each();
    }
  } catch {
    signal.throwIfAborted();
    throw new DownloadError('the connection failed. Check your connection and try again.');
  } finally {
    watches.delete(restart);
    clearTimeout(timer);
  }
  const body = new Blob(chunks);
  if (!response.ok) throw await wrongAnswer(body, response.status);
  return { body, headers: response.headers };
}
