import type { Runtime } from '../runtime/runtime.ts';
import { WorkerRuntime } from '../runtime/worker/worker-runtime.ts';
import { fetchText, runtimeUrl } from './assets.ts';

let shared: Runtime | undefined;

/** One for the whole page, fetched when first asked for. */
export async function workerRuntime(): Promise<Runtime> {
  const script = await fetchText(runtimeUrl('worker.js'));
  return (shared ??= new WorkerRuntime(script));
}
