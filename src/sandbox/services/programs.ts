import type { Compilation } from '../../compiler/compile.ts';
import { filesProblem } from '../../compiler/files.ts';
import { FORMATTER, USUAL_ENVIRONMENT } from '../../environment/usual.ts';
import { signOf } from '../../kits/signs.ts';
import { downloadJson } from '../../reader/download.ts';
import { releaseUrl } from '../../reader/release.ts';
import {
  CHECK_FILE,
  labPackagesOf,
  packagePath,
  packagesOf,
  type Modules,
} from '../../runtime/program.ts';
import type { ProgramSource } from '../model/services.ts';
import { fetchPicture } from './pictures.ts';
import { workerRuntime } from './runtimes.ts';

let compileInWorker: typeof import('./workers.ts').compileInWorker | undefined;

/** The modules to run, with the packages that they import. The usual runtime is fetched meanwhile.
 * With `foresight`, nobody has pressed Run yet, so a server framework is not fetched.
 */
export async function prepareProgram(
  source: ProgramSource,
  onProgress?: (text: string) => void,
  foresight = false,
): Promise<Compilation> {
  const needed = Promise.all([compileOwnFiles(source), workerRuntime()]);
  // The guesses go second, since over HTTP/1.1 a seventh request waits for a whole round trip.
  prefetchFor(source);
  const [compilation] = await needed;
  const { modules, problems } = compilation;
  if (problems.length > 0) return compilation;
  const paths = [
    ...labPackagesOf(modules)
      .filter((name) => __LAB_PACKAGES__.includes(name))
      .map((name) => `lab/${name}.json`),
    ...packagesOf(modules).map(packagePath),
  ];
  const hasFramework = paths.some((path) => /npm\/(@nestjs|express|koa)/.test(path));
  if (hasFramework && foresight) return compilation;
  const downloads = new Map(paths.map((path) => [path, fetchPackage(path)]));
  if (hasFramework && onProgress) {
    // A run can do without the report.
    import('./framework-download.ts').then(
      ({ reportProgress }) => reportProgress(downloads, onProgress),
      () => {},
    );
  }
  Object.assign(modules, ...(await Promise.all(downloads.values())));
  return compilation;
}

/**
 * Fetches all that this code will need to run once it is edited. With none, what any code
 * needs. It never rejects: Run tries again, and says what failed.
 */
export function prepareToRun(source?: ProgramSource): Promise<unknown> {
  const { files = { 'main.ts': '' }, check } = source ?? {};
  return prepareProgram({ files, check, precompiled: undefined }, undefined, true).catch(() => {});
}

async function compileOwnFiles(source: ProgramSource): Promise<Compilation> {
  const { files, check, precompiled, purpose } = source;
  if (precompiled) {
    const variants = await downloadJson<Record<string, Modules>>(precompiled.url, (json) =>
      Object.values(json).some(areModules),
    );
    return { modules: { ...variants[precompiled.variant] }, problems: [] };
  }
  const message = filesProblem(files);
  if (message) return { modules: {}, problems: [{ message }] };
  // Once it has come there is no wait, so the compiler is at work while the page draws the press.
  compileInWorker ??= (await import('./workers.ts')).compileInWorker;
  return compileInWorker(check === undefined ? files : { ...files, [CHECK_FILE]: check }, purpose);
}

/**
 * Starts the downloads that this source seems to need, which saves a round trip for each of them.
 * It is only a guess: a run still asks for what it really needs, and reports what fails.
 */
function prefetchFor({ files, check, precompiled }: ProgramSource): void {
  const source = [...Object.values(files), check].join('\n');
  if (!precompiled) installUsualEnvironment().catch(() => {});
  else if (!precompiled.isPlain) fetchPackage(packagePath(FORMATTER)).catch(() => {});
  for (const name of __LAB_PACKAGES__) {
    if (!source.includes(signOf(name))) continue;
    void Promise.allSettled([fetchPackage(`lab/${name}.json`), fetchPicture(name)]);
  }
}

/** Done while the compiler downloads, so that the first edited run is as quick as the next. */
async function installUsualEnvironment(): Promise<void> {
  const parts = await Promise.all(USUAL_ENVIRONMENT.parts.map(packagePath).map(fetchPackage));
  (await workerRuntime()).expectUsual(Object.assign({}, ...parts));
}

function fetchPackage(path: string): Promise<Modules> {
  return downloadJson(releaseUrl(`runtime/${path}`), areModules);
}

function areModules(modules: Modules): boolean {
  return Object.values(modules).some(({ code, requests }) => code && requests);
}
