// The one way by which a page downloads anything, and its one cache.
import { DownloadError, fetchWhole, wrongAnswer } from '../offline/fetch-whole.ts';
import { releaseUrl, siteWasUpdated } from './release.ts';

/** Makes a value of what came. For anything but the right file, it gives nothing or throws a `SyntaxError`. */
type Read<Value> = (body: Blob) => Promise<Value | false | undefined>;

/** Holds what has come and what is on its way, but never a failure. */
const downloads = new Map<string, Promise<unknown>>();
const askedBefore = new Set<string>();
const underWay = new Map<string, { stopper: AbortController; bytes: number; doubted?: boolean }>();
const ASK_AFRESH = Symbol();

/** Rejects with a `DownloadError`, unless the fault is the site's own. The next call then asks again. */
export function download<Value>(url: string, read: Read<Value>): Promise<Value> {
  const request = underWay.get(url);
  if (request?.doubted) request.stopper.abort(ASK_AFRESH);
  const value = downloads.get(url) ?? fetchAndRead(url, read).catch(forget);
  downloads.set(url, value);
  return value as Promise<Value>;

  async function forget(error: unknown): Promise<never> {
    downloads.delete(url);
    // A file that a new release has removed gets an answer: 404, or some hosts' home page.
    if (error instanceof DownloadError && error.status)
      error.siteUpdated ||= await siteWasUpdated();
    throw error;
  }
}

async function fetchAndRead<Value>(url: string, read: Read<Value>): Promise<Value> {
  const body = await fetchBody(url);
  const value = await read(body).catch((error: unknown) => {
    if (!(error instanceof SyntaxError)) throw error;
  });
  if (!value) throw await wrongAnswer(body);
  return value;
}

async function fetchBody(url: string): Promise<Blob> {
  // The browser's cache may have kept a wrong answer, and Chromium's waits for a stalled one.
  const cache = askedBefore.has(url) ? 'reload' : 'default';
  const request = { stopper: new AbortController(), bytes: 0, doubted: false };
  const onBytes = (count: number): void => {
    request.bytes += count;
    request.doubted = false;
  };
  askedBefore.add(url);
  underWay.set(url, request);
  try {
    return (await fetchWhole(url, { cache, stopper: request.stopper, onBytes })).body;
  } catch (error) {
    if (error === ASK_AFRESH) return await fetchBody(url);
    throw error;
  } finally {
    underWay.delete(url);
  }
}

/** The reader has stopped waiting. A download that stays silent starts again when it is next wanted. */
export function doubtDownloads(): void {
  for (const request of underWay.values()) request.doubted = true;
}

/** How much has come of the downloads under way, if there are any. */
export function bytesSoFar(): number | undefined {
  if (underWay.size === 0) return undefined;
  return [...underWay.values()].reduce((sum, { bytes }) => sum + bytes, 0);
}

/** `fits` refuses other JSON, and may throw to do so. Callers share the value, so none may change it. */
export function downloadJson<Value>(url: string, fits: (json: Value) => unknown): Promise<Value> {
  return download(url, async (body) => {
    try {
      const json: Value = JSON.parse(await body.text());
      return fits(json) ? json : undefined;
    } catch {
      return undefined;
    }
  });
}

/** Source files, by name. */
export function downloadFiles(path: string): Promise<Record<string, string>> {
  return downloadJson<Record<string, string>>(releaseUrl(path), (files) =>
    Object.entries(files).some(([name, text]) => name.endsWith('.ts') && typeof text === 'string'),
  );
}

export interface Failure {
  problem: string;
  cause: 'network' | 'release' | 'site';
  error: unknown;
}

/** Words any error for the reader. One that is not a download's is the site's own, and is logged. */
export function explainFailure(error: unknown, what = 'Part of the site'): Failure {
  if (!(error instanceof DownloadError)) {
    console.error(error);
    const problem = `The site’s own code failed (${String(error)}). That is the site’s fault, not yours. The developer console has the details.`;
    return { problem, cause: 'site', error };
  }
  if (!error.siteUpdated) {
    const problem = `${what} could not be downloaded: ${error.message}`;
    return { problem, cause: 'network', error };
  }
  const problem =
    'The site was updated since this page opened. Reload to go on: saved edits are kept.';
  return { problem, cause: 'release', error };
}
