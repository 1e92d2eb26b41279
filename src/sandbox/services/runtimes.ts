import { downloadScript } from '../../reader/download-script.ts';
import { releaseUrl } from '../../reader/release.ts';
import { builtinsLackedBy, labPackagesOf, type Modules } from '../../runtime/program.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { SandboxFrame } from '../../runtime/worker/frame.ts';
import { WorkerRuntime } from '../../runtime/worker/worker-runtime.ts';
import { Listeners } from '../model/listeners.ts';
import type { RuntimeSelection } from '../model/services.ts';

let firstFrame: SandboxFrame | undefined;
let shared: Runtime | undefined;

/** One for the whole page, fetched when first asked for. */
export async function workerRuntime(): Promise<Runtime> {
  if (shared) return shared;
  const script = downloadScript(releaseUrl('runtime/worker.js'));
  firstFrame ??= new SandboxFrame();
  const source = await (await script).text();
  return (shared ??= new WorkerRuntime(source, firstFrame));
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

/** One for each sandbox. That whose run has this `signal` may reload the page, isolated, and not return. */
export const isolators: ((
  signal: AbortSignal,
  announce: (text: string) => void,
) => Promise<void>)[] = [];

/** Where these modules can run, given the reader's choice and what this page lacks. */
export async function selectRuntime(
  modules: Modules,
  onProgress: (text: string) => void,
  signal?: AbortSignal,
): Promise<RuntimeSelection> {
  const lacking = builtinsLackedBy(modules);
  const builtins = new Intl.ListFormat('en-GB').format(lacking);
  let notice: string | undefined;

  if (__WEBCONTAINER__ && webContainerChosen()) {
    onProgress('Starting WebContainer, from StackBlitz…');
    const booted = await (await import('./webcontainer.ts')).bootedWebContainer();
    if (typeof booted !== 'string') return { runtime: booted };
    notice = `WebContainer is not available: ${booted}.`;
    if (builtins) return { problem: `${notice} This program needs it, for ${builtins}.` };
  } else if (builtins) {
    const remedy = __WEBCONTAINER__
      ? 'WebContainer has it, and loads from StackBlitz.'
      : 'To run it on Node, download it from More.';
    const problem = `This program imports ${builtins}, which the built-in runtime lacks. ${remedy}`;
    return { problem, offerWebContainer: __WEBCONTAINER__ };
  }

  const hasSharedMemory = globalThis.crossOriginIsolated && 'SharedArrayBuffer' in globalThis;
  if (!hasSharedMemory && labPackagesOf(modules).includes('threads')) {
    if (signal && !globalThis.crossOriginIsolated && top === self)
      await Promise.all(isolators.map((isolate) => isolate(signal, onProgress)));
    const missing = `This program cannot run here: its threads need shared memory (SharedArrayBuffer). ${whyNoSharedMemory()}`;
    return { problem: notice ? `${notice}\n${missing}` : missing };
  }
  return {
    runtime: await workerRuntime(),
    notice: notice && `${notice} This run uses the built-in runtime instead.`,
  };
}

function whyNoSharedMemory(): string {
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
