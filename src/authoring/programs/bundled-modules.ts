import { posix, relative, resolve, sep } from 'node:path';
import { buildSync } from 'esbuild';
import { compileJavaScript } from '../../compiler/compile-module.ts';
import { gatherModules, type CompiledModule, type Modules } from '../../runtime/program.ts';

const OUT = resolve('bundled');

/** JavaScript from `node_modules` or `src/`, as modules for the loader that share their common code. */
export class BundledModules {
  readonly #sources = new Map<string, string>();
  readonly #idByPath = new Map<string, string>();
  readonly #compiled: Modules = {};

  /** `sourceOf` gives the file or specifier behind each id. Shared code gets ids that start with `prefix`. */
  constructor(prefix: string, ids: string[], sourceOf: (id: string) => string) {
    const { outputFiles } = buildSync({
      entryPoints: ids.map((id, index) => ({ in: sourceOf(id), out: `${index}` })),
      chunkNames: '~[hash]',
      outdir: OUT,
      write: false,
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'browser',
      target: 'es2022',
      external: ['node:*'],
      minify: true,
      // The console prints the names of classes and functions.
      keepNames: true,
      legalComments: 'inline',
      logLevel: 'error',
    });
    for (const file of outputFiles) {
      const path = relative(OUT, file.path).replaceAll(sep, '/');
      const name = path.replace(/\.js$/, '');
      const id = ids[Number(name)] ?? prefix + name;
      this.#idByPath.set(path, id);
      this.#sources.set(id, file.text);
    }
  }

  /** The module with this id, and all of this bundle that it imports. */
  reachedFrom(entry: string): Modules {
    return gatherModules([entry], (id) => {
      const source = this.#sources.get(id);
      return source === undefined ? undefined : (this.#compiled[id] ??= this.#compile(source));
    });
  }

  #compile(code: string): CompiledModule {
    const idOf = (specifier: string): string =>
      this.#idByPath.get(posix.normalize(specifier)) ?? specifier;
    const module = compileJavaScript(
      { code, typeExports: [], sourceLine: () => undefined },
      { resolve: idOf, resolveDynamic: () => undefined },
    );
    return { ...module, lines: [] };
  }
}
