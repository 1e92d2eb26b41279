import { isOwnFile, type Modules } from '../program.ts';
import type { LoadedModule } from './loader.ts';
import type { ModuleFactory } from './module-record.ts';
import type { Platform } from './platform.ts';

/**
 * Each load costs a browser several messages between its processes, so `lab/*` and the packages go in
 * one. The reader's own files each need an address, by which stack traces tell them apart.
 */
export async function loadModules(modules: Modules, platform: Platform): Promise<LoadedModule[]> {
  const entries = Object.entries(modules);
  const lab = entries.filter(([id]) => !isOwnFile(id));
  const batches = [lab, ...entries.filter(([id]) => isOwnFile(id)).map((entry) => [entry])];

  const loaded = batches.map(async (batch) => {
    if (!batch[0]) return [];
    const sources = batch.map(([, { code }]) => code);
    const { url, factories } = await platform.load(batch[0][0], sources);
    return batch.map(([id, compiled], at) => ({
      id,
      compiled,
      url,
      factory: factories[at] as ModuleFactory,
    }));
  });
  return (await Promise.all(loaded)).flat();
}

/** One of Node's own modules, or its stand-in, dressed for the loader: each property is an export. */
export function asModule(id: string, builtin: object): LoadedModule {
  const getters: Record<string, () => unknown> = { default: () => builtin };
  for (const name of Object.keys(builtin)) getters[name] ??= () => Reflect.get(builtin, name);
  return {
    id,
    url: id,
    *factory(context) {
      context.export(getters);
      yield;
    },
    compiled: {
      code: '',
      usesTopLevelAwait: false,
      requests: [],
      dynamicRequests: [],
      imports: [],
      localExports: Object.keys(getters),
      typeExports: [],
      indirectExports: [],
      starExports: [],
      lines: [],
    },
  };
}
