// The lesson on finding a leak quotes real tools. This runs them, and holds the page to what they say.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import puppeteer from 'puppeteer-core';
import { afterAll, expect, test } from 'vitest';
import { chromiumOptions } from '../../support/launch-options.ts';
import { countOf, readSnapshot, retainers } from './snapshot.ts';

const ROUNDS = [1, 2, 3];
const lesson = readFileSync('content/gc-timing/finding-a-leak/index.md', 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'help-desk-'));
for (const name of ['help-desk.js', 'help-desk.cs']) {
  copyFileSync(join('content/_public/downloads', name), join(folder, name));
}
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const squeezed = (text) => text.replace(/ +/g, ' ');
const expectQuoted = (text) =>
  expect
    .soft(squeezed(lesson).includes(squeezed(text)), `The lesson should quote:\n${text}\n`)
    .toBe(true);

function expectFigures(snapshots) {
  for (const name of ['Ticket', 'Search']) {
    const counts = snapshots.map((objects) => countOf(objects, name).toLocaleString('en'));
    expectQuoted(`| \`${name}\` | ${counts.join(' | ')} |`);
  }
  expectQuoted(retainers(snapshots.at(-1), 'Ticket', 'HelpDesk').join('\n'));
}

test('the counts and the path in Chromium, by the protocol that DevTools uses', async () => {
  const browser = await puppeteer.launch(chromiumOptions());
  try {
    const devTools = await (await browser.newPage()).createCDPSession();
    const enter = (expression) => devTools.send('Runtime.evaluate', { expression, replMode: true });
    await enter(readFileSync(join(folder, 'help-desk.js'), 'utf8'));
    const texts = [];
    devTools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => texts.at(-1).push(chunk));
    while (texts.length < ROUNDS.length) {
      await enter('serve(1000)');
      texts.push([]);
      await devTools.send('HeapProfiler.takeHeapSnapshot');
    }
    expectFigures(texts.map((chunks) => readSnapshot(chunks.join(''))));
  } finally {
    await browser.close();
  }
});

test('the counts and the path in Node', () => {
  const input = 'serve(1000); v8.writeHeapSnapshot();\n'.repeat(ROUNDS.length);
  execFileSync(process.execPath, ['-i', '-r', './help-desk.js'], { cwd: folder, input });
  const files = readdirSync(folder).filter((name) => name.endsWith('.heapsnapshot'));
  expectFigures(files.sort().map((name) => readSnapshot(readFileSync(join(folder, name), 'utf8'))));
});

test('the crash in Node', () => {
  const args = ['--max-old-space-size=64', '-r', './help-desk.js', '-e', 'serve(1e6)'];
  const { stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(stderr).toMatch(/FATAL ERROR: .*JavaScript heap out of memory/);
  expectQuoted('JavaScript heap out of memory');
});

test('the advice for a leak test: gc() frees a WeakRef’s target only after a wait', () => {
  const program = `const ref = new WeakRef({}); gc(); console.log(!ref.deref());
    setTimeout(() => { gc(); console.log(!ref.deref()); });`;
  const env = { ...process.env, FORCE_COLOR: '0' };
  const printed = execFileSync(process.execPath, ['--expose-gc', '-e', program], { env });
  expect(String(printed)).toBe('false\ntrue\n');
});

test.skipIf(spawnSync('dotnet', ['--version']).error)(
  'dotnet-gcdump, and generations',
  async () => {
    const env = { ...process.env, DOTNET_NOLOGO: '1', DOTNET_CLI_TELEMETRY_OPTOUT: '1' };
    const dotnet = (...args) => execFileSync('dotnet', args, { env, encoding: 'utf8' });
    dotnet('tool', 'restore');
    const args = [
      'run',
      'help-desk.cs',
      '--disable-build-servers',
      '--artifacts-path',
      'artifacts',
    ];
    const desk = spawn('dotnet', args, { cwd: folder, env, stdio: ['pipe', 'pipe', 'inherit'] });
    const ended = once(desk, 'exit');
    try {
      const lines = createInterface(desk.stdout)[Symbol.asyncIterator]();
      const [processId] = /\d+/.exec((await lines.next()).value);
      const printed = [];
      let report;
      while (printed.length < ROUNDS.length) {
        desk.stdin.write('\n');
        printed.push((await lines.next()).value);
        report = dotnet('tool', 'run', 'dotnet-gcdump', 'report', '-p', processId);
      }
      expectQuoted(printed.join('\n'));
      const rows = report
        .split('\n')
        .filter((row) => / (Ticket|Search|System\.Func<System\.String>) /.test(row));
      expect(rows).toHaveLength(3);
      for (const row of rows) expectQuoted(row.trim());
    } finally {
      desk.stdin.end();
      await ended;
    }
  },
);
