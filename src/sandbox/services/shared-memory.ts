import { usesSharedMemory, type Modules } from '../../runtime/program.ts';

/** Why this page cannot run these modules' threads, if they have any and it cannot. */
export function sharedMemoryProblem(modules: Modules): string | undefined {
  const offered = globalThis.crossOriginIsolated && 'SharedArrayBuffer' in globalThis;
  if (offered || !usesSharedMemory(modules)) return undefined;
  return `This program cannot run here: its threads need shared memory (SharedArrayBuffer). ${cause()}`;
}

type Isolator = (signal: AbortSignal, announce: (text: string) => void) => Promise<void>;

/** One for each sandbox. That whose run has this `signal` may reload the page, isolated. */
export const isolators: Isolator[] = [];

/** Returns only if the page stays as it is. */
export const tryToIsolate: Isolator = async (signal, announce) => {
  if (globalThis.crossOriginIsolated || top !== self) return;
  await Promise.all(isolators.map((isolate) => isolate(signal, announce)));
};

function cause(): string {
  if (!isSecureContext) return 'Browsers offer it only over HTTPS or on localhost.';
  if (globalThis.crossOriginIsolated) return 'This browser does not offer it. Try another.';
  if (top !== self) {
    return 'The page that embeds this one does not allow it. Try opening this one in its own tab.';
  }
  return (
    'Browsers offer it only to a cross-origin isolated page, and this one is not: ' +
    'its host must send the Cross-Origin-Opener-Policy and Cross-Origin-Embedder-Policy headers.'
  );
}
