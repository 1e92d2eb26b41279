import { builtinsOf, type Modules } from '../program.ts';
import type { LoadedModule } from './loader.ts';
import type { Platform } from './platform.ts';

/** Those of Node's own modules that the program imports and the platform has, dressed for the loader. */
export function loadBuiltins(modules: Modules, platform: Platform): LoadedModule[] {
  return builtinsOf(modules).flatMap((id): LoadedModule | [] => {
    const builtin = platform.builtin?.(id);
    if (!builtin) return [];
    const getters = {
      ...Object.fromEntries(
        Object.keys(builtin).map((name) => [name, () => Reflect.get(builtin, name)]),
      ),
      default: () => builtin,
    };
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
  });
}
