// The site's worker runtime on an empty page of any engine. It needs no build, and loads no editor.
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { bundleScript } from '../../src/authoring/programs/bundle-script.ts';
import { labPackageNames, withLabPackages } from '../../src/authoring/programs/lab-packages.ts';
import { libraryEntries } from '../../src/authoring/programs/libraries.ts';
import { describeProblem } from '../../src/compiler/files.ts';
import { compileWithKits } from '../../src/kits/compile.ts';
import { ISOLATION_HEADERS } from '../../src/offline/site-headers.ts';
import { listen } from './built-site.ts';

export function modulesOf(files) {
  const { modules, problems } = compileWithKits(files, labPackageNames(), libraryEntries());
  if (problems[0]) throw new Error(describeProblem(problems[0]));
  return withLabPackages(modules);
}

/** Gives `drive(modules, options)`, as in `tests/contract/`, and `close()`. */
export async function openBareWorker(page) {
  const script = JSON.stringify(bundleScript('src/runtime/worker/worker.ts', 'browser'));
  const contents = `import { WorkerRuntime } from './src/runtime/worker/worker-runtime.ts';
    import { driveRuntime } from './tests/contract/drive-runtime.ts';
    import { USUAL_ENVIRONMENT } from './src/environment/usual.ts';
    const runtime = new WorkerRuntime(${script}, USUAL_ENVIRONMENT);
    window.drive = async (path, options) =>
      JSON.stringify(await driveRuntime(runtime, await (await fetch(path)).json(), options));`;
  const stdin = { contents, resolveDir: process.cwd() };
  // The page fetches each program, since a driver is slow to carry megabytes.
  const files = new Map([
    ['/', '<!doctype html><body><script src="/drive.js"></script>'],
    ['/drive.js', buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text],
  ]);
  const site = await listen(
    createServer(({ url }, response) => {
      const type = url === '/' ? 'text/html' : 'text/javascript';
      response.writeHead(200, { ...ISOLATION_HEADERS, 'Content-Type': `${type};charset=utf-8` });
      response.end(files.get(url));
    }),
  );
  await page.goto(`${site.origin}/`);

  async function drive(modules, options = {}) {
    const path = `/${crypto.randomUUID()}`;
    files.set(path, JSON.stringify(modules));
    const result = await page.evaluate((given) => window.drive(...given), [path, options]);
    files.delete(path);
    return JSON.parse(result);
  }
  return { drive, close: site.close };
}
