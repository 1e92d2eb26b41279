// Uses the committed project as a newcomer would, each step building on the one before.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { chromium, expect as expectPage } from '@playwright/test';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../support/launch-options.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';

const root = mkdtempSync(join(tmpdir(), 'fresh-clone-'));
const clone = join(root, 'clone');
execFileSync('git', ['clone', '--quiet', '.', clone]);
const browser = await chromium.launch(chromiumOptions());
const see = expectPage.configure({ timeout: 120_000 });

afterAll(async () => {
  await browser.close();
  rmSync(root, { recursive: true, force: true });
});

/** The machine's own Node, and nothing that npm or Vitest has added for this checkout. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_local|VITEST|NODE_ENV|BASE_URL$|MODE$|DEV$|PROD$|SSR$)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

function npm(cwd, args, more) {
  return execFileSync('npm', args, {
    cwd,
    env: { ...env, ...more },
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1e8,
  });
}

/** Starts a server for the length of the test, and resolves to its address and all that it printed. */
function start(cwd, command, args, more) {
  const child = spawn(command, args, { cwd, env: { ...env, ...more }, detached: true });
  onTestFinished(() => child.exitCode === null && process.kill(-child.pid));
  let printed = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => (printed += chunk));
    child.stdout.on('data', (chunk) => {
      printed += stripVTControlCharacters(String(chunk));
      const [, url] = /(?:is at|Local) +(http:\S+)/.exec(printed) ?? [];
      if (url) resolve({ url, printed });
    });
    child.on('close', () => reject(new Error(printed)));
  });
}

async function expectLessonRuns(url) {
  const page = await browser.newPage();
  const missing = [];
  page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));
  await page.goto(url);
  await page.getByRole('link', { name: 'Start the first lesson' }).click();
  await page.waitForLoadState();
  expect(await new SandboxDriver(page, 'price-feed').run()).toMatchObject({ verdict: 'fail' });

  const sandbox = page.locator('#price-feed');
  await sandbox.getByRole('button', { name: 'Edit', exact: true }).click();
  await see(sandbox.locator('.monaco-editor .view-lines')).toBeVisible();
  await see(sandbox.locator('.lab-plain-editor')).toHaveCount(0);
  await page.keyboard.type('console.log(6 * 7);');
  expect((await new SandboxDriver(page, 'price-feed').run()).lines[0]).toBe('42');
  expect(missing).toEqual([]);
  await page.close();
}

test('before a build, the command says what to do', () => {
  const { status, stderr } = spawnSync('node', ['src/cli/lifecycle-lab.mjs'], { cwd: clone, env });
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining('has not been built')]);
});

const underCourse = { PORT: '0', BASE_PATH: '/course/' };

test('npm start alone installs, builds and serves, here under a sub-path', async () => {
  const { url, printed } = await start(clone, 'npm', ['start', '--silent'], underCourse);
  expect(printed.trim().split(/\n+/)).toEqual([
    'Installing what the project needs.',
    expect.stringMatching(/^Building the site/),
    `Lifecycle Lab is at ${url}`,
  ]);
  expect(url).toMatch(/\/course\/$/);
  await expectLessonRuns(url);
  const { lessons } = await (await fetch(`${url}catalog.json`)).json();
  expect(lessons[0].samples[0].embedUrl).toMatch(/^\/course\/embed\//);
  expect(readFileSync(join(clone, 'dist/_headers'), 'utf8')).toMatch(
    /^\/course\/\*\n {2}Cross-Origin/,
  );
});

test('a second npm start serves the same build', async () => {
  const builtAt = () => statSync(join(clone, 'dist/index.html')).mtimeMs;
  const before = builtAt();
  const { url, printed } = await start(clone, 'npm', ['start', '--silent'], underCourse);
  expect([printed, builtAt()]).toEqual([`Lifecycle Lab is at ${url}\n`, before]);
  expect((await fetch(url)).status).toBe(200);
});

test('npm start builds again after a change, and shows why a build fails', async () => {
  const file = join(clone, 'content/construction/this-escapes/price-feed/sample.yaml');
  const original = readFileSync(file);
  onTestFinished(() => writeFileSync(file, original));
  writeFileSync(file, 'kind: riddle');
  await expect(start(clone, 'npm', ['start'], underCourse)).rejects.toThrow(
    /price-feed\/sample\.yaml:1: [^]*could not be built/,
  );
});

test('a build without WebContainer runs lessons, and holds no client for it', async () => {
  const { url } = await start(clone, 'npm', ['start'], { PORT: '0', WEBCONTAINER: 'off' });
  await expectLessonRuns(url);
  const playground = await (await fetch(`${url}playground/`)).text();
  expect(playground).toContain('built without WebContainer');
  expect(playground).not.toContain('StackBlitz');

  const assets = join(clone, 'dist/_astro');
  const clients = readdirSync(assets).filter(
    (name) =>
      name.endsWith('.js') && readFileSync(join(assets, name), 'utf8').includes('stackblitz.com'),
  );
  expect(clients).toEqual([]);
});

test('npm run dev shows a new lesson, and reloads when it or a sample changes', async () => {
  const lesson = join(clone, 'content/construction/trial');
  onTestFinished(() => rmSync(lesson, { recursive: true }));
  npm(clone, ['run', 'new', '--', 'construction/trial']);
  const { url } = await start(clone, 'npm', ['run', 'dev', '--', '--port', '0']);
  const page = await browser.newPage();
  await page.goto(`${url}construction/trial/`, { timeout: 120_000 });

  const change = (file, from, to) =>
    writeFileSync(join(lesson, file), readFileSync(join(lesson, file), 'utf8').replace(from, to));
  change('index.md', 'Open with', 'Begin with');
  await see(page.locator('main')).toContainText('Begin with');
  change('demo/pitfall/main.ts', 'tea', 'coffee');
  await see(page.locator('#demo')).toContainText('coffee');
  await see(page.locator('#demo').getByRole('tab', { name: 'main.ts' })).toBeVisible();
  expect((await new SandboxDriver(page, 'demo').run()).lines.join()).toContain('coffee');
  await page.close();
});

test.each([
  [
    'a tarball',
    () => join(root, npm(clone, ['pack', '--silent', '--pack-destination', root]).trim()),
  ],
  ['a git URL', () => `git+file://${clone}`],
])('the command works when installed from %s', async (name, source) => {
  const project = join(root, name.replaceAll(' ', '-'));
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  npm(project, ['install', source()]);
  expect(existsSync(join(project, 'node_modules/astro'))).toBe(false);

  const command = join(project, 'node_modules/.bin/lifecycle-lab');
  const { url } = await start(project, command, ['--port', '0']);
  expect(url).toContain('127.0.0.1');
  await expectLessonRuns(url);

  const run = (...args) => spawnSync(command, args, { env, encoding: 'utf8' });
  expect(run('--help').stdout).toContain('--host');
  expect(run('--port', new URL(url).port).stderr).toContain('is in use');
  expect(run('--port', 'eighty')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a port'),
  });
});
