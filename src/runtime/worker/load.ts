import type { Platform } from '../core/platform.ts';
import { ReadableBlob } from './readable-blob.ts';

let loads = 0;

/** Imports code from the kind of URL that this worker came from, since WebKit refuses the other. */
export const load: Platform['load'] = async (_id, sources) => {
  const source = `export default [${sources}]`;
  if (location.protocol === 'data:') {
    // Stack traces tell modules apart by this much. For the `?`, see `relay.ts`.
    const url = `data:text/javascript;n=${loads++}`;
    const whole = `${url},/*?*/${encodeURIComponent(source.toWellFormed())}`;
    return { url, factories: (await import(whole)).default };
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
  // Only a policy refuses code as plain as this.
  const { factories } = await load('', ['()=>{reportError(Error())}']).catch(() =>
    Promise.reject('script-src'),
  );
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
  if (location.protocol === 'data:') {
    await new Blob(['?']).text().catch(() => Object.assign(self, { Blob: ReadableBlob }));
  }
}
