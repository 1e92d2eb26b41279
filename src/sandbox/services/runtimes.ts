import { USUAL_ENVIRONMENT } from '../../environment/usual.ts';
import { downloadScript } from '../../reader/download-script.ts';
import { releaseUrl } from '../../reader/release.ts';
import { usesSharedMemory, type Modules } from '../../runtime/program.ts';
import { SandboxFrame } from '../../runtime/worker/frame.ts';
import { WorkerRuntime } from '../../runtime/worker/worker-runtime.ts';
import { Listeners } from '../model/listeners.ts';

let firstFrame: SandboxFrame | undefined;
let shared: WorkerRuntime | undefined;

/** One for the whole page, fetched when first asked for. */
export async function workerRuntime(): Promise<WorkerRuntime> {
  if (shared) return shared;
  const script = downloadScript(releaseUrl('runtime/worker.js'));
  firstFrame ??= new SandboxFrame();
  const source = await (await script).text();
  return (shared ??= new WorkerRuntime(source, USUAL_ENVIRONMENT, firstFrame));
}

export const runtimeChoices = new Listeners();

let chosen = new URLSearchParams(location.search).get('runtime') === 'webcontainer';

/** The choice is the page's, and lasts only as long as its address: it is consent to contact StackBlitz. */
export function webContainerChosen(): boolean {
  return __WEBCONTAINER__ && chosen;
}

export function chooseWebContainer(choice: boolean): void {
  chosen = choice;
  const url = new URL(location.href);
  if (chosen) url.searchParams.set('runtime', 'webcontainer');
  else url.searchParams.delete('runtime');
  history.replaceState(history.state, '', url);
  runtimeChoices.notify();
}

/**
 * Each sandbox adds a function here, and acts only when `signal` belongs to its own run. It may then
 * reload the page with cross-origin isolation, which threads need, and in that case it never returns.
 */
export const isolators: ((
  signal: AbortSignal,
  announce: (text: string) => void,
) => Promise<void>)[] = [];

export function lacksSharedMemory(modules: Modules): boolean {
  const offered = globalThis.crossOriginIsolated && 'SharedArrayBuffer' in globalThis;
  return !offered && usesSharedMemory(modules);
}
