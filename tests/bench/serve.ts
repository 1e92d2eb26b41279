// The classroom server under load. It counts processor time, which other programs hardly change.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempDisposableSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { finished } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import pLimit from 'p-limit';
import { createSiteServer } from '../../src/cli/site-server.ts';
import { listen, readCatalog } from '../support/built-site.ts';
import { openFilesUnder } from '../support/open-files.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { untilQuiet } from '../support/until-quiet.ts';

const SITE = resolve('dist');
const STUDENTS = 200;
const ABORTS = 10_000;
const fileOf = (path) => join(SITE, path.replace(/\/$/, '/index.html'));

/** What a browser asks for to open the first lesson, run a sample and edit it. */
async function pathsOfOneVisit(browser) {
  const paths = new Set();
  const site = await listen(createSiteServer(SITE).on('request', ({ url }) => paths.add(url)));
  const [{ url, samples }] = readCatalog();
  const page = await browser.newPage();
  await page.goto(site.origin + url);
  await new SandboxDriver(page, samples[0].id).run();
  const sandbox = page.locator(`#${samples[0].id}`);
  await sandbox.getByRole('button', { name: 'Edit', exact: true }).click();
  await sandbox.locator('.monaco-editor .view-lines').waitFor({ timeout: 120_000 });
  await untilQuiet(() => paths.size);
  await page.close();
  site.close();
  return [...paths].map((path) => path.replace(/\?.*/, ''));
}

async function startServer(kind, dir) {
  const child = fork('tests/bench/measured-server.ts', [kind, dir]);
  const [origin] = await once(child, 'message');
  async function usage() {
    child.send('usage');
    return (await once(child, 'message'))[0];
  }
  return { origin, pid: child.pid, usage, [Symbol.dispose]: () => child.kill() };
}

/** All at once, each with a browser's six connections. Gives the bytes that they received. */
async function classVisits(origin, paths) {
  let bytes = 0;
  async function visit() {
    const agent = new Agent({ keepAlive: true, maxSockets: 6 });
    const options = { agent, headers: { 'accept-encoding': 'gzip, deflate' } };
    async function download(path) {
      const [response] = await once(get(origin + path, options), 'response');
      if (response.statusCode !== 200) throw new Error(`${path} gave ${response.statusCode}.`);
      await finished(response.on('data', ({ length }) => (bytes += length)));
    }
    await Promise.all(paths.map(download));
    agent.destroy();
  }
  await Promise.all(Array.from({ length: STUDENTS }, visit));
  return bytes;
}

async function costOfSendingFiles(paths) {
  using copies = mkdtempDisposableSync(join(tmpdir(), 'bench-serve-'));
  for (const path of paths) {
    writeFileSync(
      join(copies.path, encodeURIComponent(path)),
      gzipSync(readFileSync(fileOf(path))),
    );
  }
  using server = await startServer('files', copies.path);
  await classVisits(server.origin, paths);
  return (await server.usage()).seconds;
}

/** Half with gzip and half without, each cut off at its first bytes. */
function abortDownloads(origin, path) {
  return pLimit(50).map(Array(ABORTS).keys(), async (index) => {
    const socket = connect(Number(new URL(origin).port), '127.0.0.1');
    const encoding = index % 2 ? 'gzip' : 'identity';
    socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: ${encoding}\r\n\r\n`);
    await once(socket, 'data');
    socket.resetAndDestroy();
  });
}

export async function measureServer(browser) {
  const paths = await pathsOfOneVisit(browser);
  const yardstick = await costOfSendingFiles(paths);
  using server = await startServer('site', SITE);
  const bytes = await classVisits(server.origin, paths);
  const { seconds, mb } = await server.usage();
  const rows = [
    {
      measure: `${STUDENTS} students, ${paths.length} files and ${(bytes / STUDENTS / 1e6).toFixed(1)} MB each`,
      result: `${seconds.toFixed(2)} s of processor time, ${mb.toFixed(0)} MB`,
      target: `1.5 times the ${yardstick.toFixed(2)} s of sending files`,
      met: seconds <= 1.5 * yardstick,
    },
  ];
  // Only Linux lists a process's open files by name.
  if (!existsSync('/proc/self/fd')) return rows;

  const [largest] = paths.toSorted((a, b) => statSync(fileOf(b)).size - statSync(fileOf(a)).size);
  await abortDownloads(server.origin, largest);
  await setTimeout(1000);
  const open = openFilesUnder(SITE, server.pid);
  return rows.concat({
    measure: `${ABORTS} aborted downloads`,
    result: `${open} files open, ${(await server.usage()).mb.toFixed(0)} MB`,
    target: 'None open',
    met: open === 0,
  });
}
