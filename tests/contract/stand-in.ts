import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const never = () => new Promise(() => {});
const HEADERS = {
  'Content-Type': 'text/html',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'cross-origin',
};

/**
 * Stands in for StackBlitz's service behind the real client. Playwright answers the frame's request,
 * so nothing leaves the machine. It has the bad habits that are reported of the service: one terminal
 * stream that never closes, and an exit that comes before the last output.
 */
export class StandIn {
  /** The addresses that were asked for, and a container for each frame that has called. */
  requests = [];
  containers = [];
  /** The names of the calls that `hold` has made wait. */
  held = [];
  reachable = true;
  /** Functions that a call must get past first, by the call's name. They may wait, or throw. */
  before = {};
  /** Node's own arguments, by which a test gives the processes a fault. */
  nodeFlags = [];

  static async behind(page) {
    const service = new StandIn();
    const entryPoints = ['tests/contract/stand-in-frame.ts'];
    const [{ text }] = buildSync({ entryPoints, bundle: true, write: false }).outputFiles;
    await page.route('https://stackblitz.com/**', (route) => {
      service.requests.push(route.request().url());
      if (!service.reachable) return route.abort();
      return route.fulfill({ headers: HEADERS, body: `<script>${text}</script>` });
    });
    const byFrame = new Map();
    await page.exposeBinding('standIn', async ({ frame }, name, ...args) => {
      if (!byFrame.has(frame)) {
        byFrame.set(frame, new Container(service));
        service.containers.push(byFrame.get(frame));
      }
      const container = byFrame.get(frame);
      await service.before[name]?.();
      const answer = container.dead ? never() : await container[name](...args);
      return container.dead ? never() : answer;
    });
    // The service's processes are workers of its frame.
    page.on('framedetached', (frame) => byFrame.get(frame)?.die());
    return service;
  }

  get latest() {
    return this.containers.at(-1);
  }

  /** Makes calls of this name wait. Returns what lets them, and all later ones, through. */
  hold(name) {
    const { promise, resolve } = Promise.withResolvers();
    this.before[name] = () => {
      this.held.push(name);
      return promise;
    };
    return resolve;
  }

  close() {
    for (const container of this.containers) container.die();
  }
}

/** Apart from `die` and `reportError`, its methods are the calls that the frame makes. */
class Container {
  workdir = mkdtempSync(join(tmpdir(), 'container-'));
  processes = [];
  dead = false;
  tornDown = false;
  #service;
  #error = Promise.withResolvers();

  constructor(service) {
    this.#service = service;
  }

  /** Nothing is answered from now on. */
  die() {
    this.dead = true;
    this.#end();
  }

  reportError(message) {
    this.#error.resolve(message);
  }

  greet() {}

  build() {}

  nextError() {
    return this.#error.promise;
  }

  runtimeInfo() {
    return { cwd: this.workdir, path: '/bin' };
  }

  loadFiles(json) {
    writeTree(JSON.parse(json), this.workdir);
  }

  rm(path, options) {
    rmSync(join(this.workdir, path), options);
  }

  spawn(command, args, { cwd = '', env }) {
    if (command !== 'node') throw new Error(`${command}: not found`);
    const child = spawn(process.execPath, [...this.#service.nodeFlags, ...args], {
      cwd: join(this.workdir, cwd),
      env,
    });
    const exit = new Promise((resolve) => {
      child.on('exit', (code) => resolve(code ?? 137)).on('error', () => resolve(127));
    });
    const running = { child, exit, unread: '', closed: false };
    const keep = (bytes) => (running.unread += bytes.toString('latin1'));
    child.stdout.on('data', keep);
    child.stderr.on('data', keep);
    child.on('close', () => (running.closed = true));
    return this.processes.push(running) - 1;
  }

  exit(id) {
    return this.processes[id].exit;
  }

  /** Gives output late, as a terminal would print it, and nothing at its end. */
  async read(id) {
    const running = this.processes[id];
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (!running.unread && !running.closed);
    const text = running.unread.replaceAll('\n', '\x1b[0m\r\n\x1b[1G\x1b[0K');
    running.unread = '';
    return text;
  }

  teardown() {
    this.tornDown = true;
    this.#end();
  }

  #end() {
    for (const { child } of this.processes) child.kill('SIGKILL');
    rmSync(this.workdir, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** In the client's own format: `d` holds a folder's entries, and `f.c` a file's content. */
function writeTree({ d: entries }, dir) {
  mkdirSync(dir, { recursive: true });
  for (const [name, entry] of Object.entries(entries)) {
    if (entry.d) writeTree(entry, join(dir, name));
    else writeFileSync(join(dir, name), entry.f.c);
  }
}
