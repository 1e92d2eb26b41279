import type { Platform } from '../core/platform.ts';
import { ReadableBlob } from './readable-blob.ts';

// Read now, since the environment hides `location`.
const isFromData = location.protocol === 'data:';
/** Up to this length, a `data:` URL loads in a third of the time, since it never leaves the process. */
let longestAsData = isFromData ? Infinity : 10_000;
let loads = 0;

/** WebKit refuses to import from any other kind of URL than the one that this worker came from. */
export const load: Platform['load'] = async (_id, sources) => {
  const source = `export default [${sources}]`;
  if (source.length <= longestAsData) {
    // Stack traces tell modules apart by this much. For the `?`, see `relay.ts`.
    const url = `data:text/javascript;n=${loads++}`;
    const named = `${source.toWellFormed()}\n//# sourceURL=${url}`;
    return { url, factories: (await import(`${url},/*?*/${encodeURIComponent(named)}`)).default };
  }
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const { default: factories } = await import(url);
  URL.revokeObjectURL(url);
  return { url, factories };
};

/**
 * Readies this worker for a program, and rejects if it is no fit place for one. Its first import is
 * its slowest, so this also makes that while nobody is waiting.
 */
export async function warmUp(): Promise<void> {
  const loadTrial = (): ReturnType<typeof load> => load('', ['()=>{reportError(Error())}']);
  const { factories } = await loadTrial()
    .catch(() => {
      if (!isFromData) longestAsData = 0;
      return loadTrial();
    })
    // Only a policy refuses code as plain as this.
    .catch(() => Promise.reject('script-src'));
  let heard: unknown;
  const hear = (event: ErrorEvent): void => {
    event.preventDefault();
    heard = event.error;
  };
  addEventListener('error', hear, { once: true });
  (factories[0] as () => unknown)();
  // WebKit reduces an error from a `blob:` module to "Script error.".
  if (!heard) throw new Error('errors are hidden');

  // WebKit alone gives an opaque origin a cache.
  Object.defineProperty(self, 'caches', { value: undefined, writable: true, configurable: true });
  if (isFromData) {
    await new Blob(['?']).text().catch(() => Object.assign(self, { Blob: ReadableBlob }));
  }
}
