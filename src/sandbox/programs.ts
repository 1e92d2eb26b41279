import type { Compilation } from '../compiler/compile.ts';
import { filesProblem } from '../compiler/files.ts';
import { CHECK_FILE, labPackagesOf, type Modules } from '../runtime/program.ts';
import { fetchJson, labPackageUrl } from './assets.ts';
import { compileInWorker } from './compiler-client.ts';
import { prefetchFor } from './prefetch.ts';
import type { Workspace } from './workspace.ts';

export interface ProgramSource {
  workspace: Workspace;
  check: string | undefined;
  /** Where the unedited code can be had already compiled. */
  precompiled: { url: string; variant: string } | undefined;
}

/** The modules to run, with the `lab/*` packages that they import. */
export async function prepareProgram(source: ProgramSource): Promise<Compilation> {
  prefetchFor([...Object.values(source.workspace.files), source.check].join('\n'));
  const { modules, problems } = await compileOwnFiles(source);
  const packages = await Promise.all(
    labPackagesOf(modules)
      .filter((name) => __LAB_PACKAGES__.includes(name))
      .map((name) => fetchJson<Modules>(labPackageUrl(name))),
  );
  return { modules: Object.assign(modules, ...packages), problems };
}

async function compileOwnFiles(source: ProgramSource): Promise<Compilation> {
  const { workspace, check, precompiled } = source;
  const { files, edited } = workspace;
  if (precompiled && !edited) {
    const variants = await fetchJson<Record<string, Modules>>(precompiled.url);
    return { modules: variants[precompiled.variant] ?? {}, problems: [] };
  }
  const message = filesProblem(files);
  if (message) return { modules: {}, problems: [{ message }] };
  return compileInWorker(check === undefined ? files : { ...files, [CHECK_FILE]: check });
}
