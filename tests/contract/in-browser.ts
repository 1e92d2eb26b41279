import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll } from 'vitest';
import { bundleScript } from '../../src/authoring/programs/bundle-script.ts';
import { bundleWebContainerClient } from '../../src/authoring/programs/webcontainer-client.ts';
import { ISOLATION_HEADERS } from '../../src/offline/site-headers.ts';
import { chromiumOptions } from '../support/launch-options.ts';

/** Drives the `runtime` that the module text `setUp` declares, on an isolated page in Chromium. */
export function driveInBrowser(setUp, launchOptions, prepare) {
  const contents = `${setUp}
    import { driveRuntime } from './tests/contract/drive-runtime.ts';
    window.drive = async (json) => JSON.stringify(await driveRuntime(runtime, ...JSON.parse(json)));`;
  const server = createServer((_request, response) =>
    response.writeHead(200, { ...ISOLATION_HEADERS, 'Content-Type': 'text/html' }).end('<body>'),
  );
  let browser, page;

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await chromium.launch(launchOptions);
    page = await browser.newPage();
    await prepare?.(page);
    await page.goto(`http://localhost:${server.address().port}/`);
    const stdin = { contents, resolveDir: process.cwd() };
    await page.evaluate(buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
  // As text, since Playwright takes seconds to carry a framework's modules as objects.
  return async (...args) =>
    JSON.parse(await page.evaluate((json) => window.drive(json), JSON.stringify(args)));
}

/** Drives the runtime that the site uses. */
export function driveInWorker() {
  const script = JSON.stringify(bundleScript('src/runtime/worker/worker.ts', 'browser'));
  const setUp = `import { WorkerRuntime } from './src/runtime/worker/worker-runtime.ts';
    import { USUAL_ENVIRONMENT } from './src/environment/usual.ts';
    const runtime = new WorkerRuntime(${script}, USUAL_ENVIRONMENT);`;
  return driveInBrowser(setUp, chromiumOptions());
}

/** Drives the WebContainer runtime with the real client. `prepare(page)` may put a stand-in behind it. */
export function driveInWebContainer(launchOptions, apiKey, prepare) {
  const script = JSON.stringify(bundleScript('src/runtime/node/child.ts', 'node'));
  const setUp = `import { Booter } from './src/runtime/webcontainer/booter.ts';
    import { ContainerKeeper } from './src/runtime/webcontainer/container-keeper.ts';
    import { WebContainerRuntime } from './src/runtime/webcontainer/webcontainer-runtime.ts';
    const booter = new Booter(${JSON.stringify(bundleWebContainerClient())}, ${JSON.stringify(apiKey)});
    const runtime = new WebContainerRuntime(new ContainerKeeper(() => booter.boot()), ${script});`;
  return driveInBrowser(setUp, launchOptions, prepare);
}
