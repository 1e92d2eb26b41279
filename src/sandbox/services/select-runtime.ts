import { builtinsLackedBy, type Modules } from '../../runtime/program.ts';
import type { RuntimeSelection } from '../model/services.ts';
import { webContainerChosen } from './runtime-choice.ts';
import { workerRuntime } from './runtimes.ts';
import { sharedMemoryProblem, tryToIsolate } from './shared-memory.ts';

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

  const missing = sharedMemoryProblem(modules);
  if (missing && signal) await tryToIsolate(signal, onProgress);
  if (missing) return { problem: notice ? `${notice}\n${missing}` : missing };
  return {
    runtime: await workerRuntime(),
    notice: notice && `${notice} This run uses the built-in runtime instead.`,
  };
}
