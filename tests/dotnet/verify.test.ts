import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readRecording, recordingFile, writeRecording } from '../../src/authoring/twins/twin.ts';
import { dotnetRunner } from '../../src/authoring/dotnet/run.ts';
import { findSdk } from '../../src/authoring/dotnet/sdk.ts';
import { verifyTwin } from '../../src/authoring/twins/verify.ts';
import { csharpIn, noAot, tempSite } from '../unit/dotnet/temp-site.ts';

const path = 'singletons/race/tills/twin.cs';

function recordedTwin(code = 'Console.WriteLine("one sale");', env = {}) {
  const site = tempSite();
  const dir = site.write(path, noAot + code);
  const { stdout, stderr } = site.verifyDotnet(['singletons', '--record'], env);
  expect(stdout + stderr).toContain('0 ok, 1 recorded, 0 failed');
  return { site, dir };
}

test('a changed twin fails by name until it is recorded again', () => {
  const { site, dir } = recordedTwin();
  site.write(path, `${noAot}Console.WriteLine("two sales");`);
  const { status, stderr } = site.verifyDotnet(['singletons']);
  expect(stderr).toContain(`content/${path}:1: this twin has changed`);
  expect(status).toBe(1);
  expect(readRecording(csharpIn(dir)).runs[0].output).toBe('one sale');

  expect(site.verifyDotnet(['singletons/race', '--record']).status).toBe(0);
  expect(readRecording(csharpIn(dir)).runs[0].output).toBe('two sales');
});

test('output that differs from the recording is shown as a diff', () => {
  const { site, dir } = recordedTwin();
  const recording = readRecording(csharpIn(dir));
  recording.runs[0].output = 'no sale';
  writeRecording(csharpIn(dir), recording);
  const { status, stderr } = site.verifyDotnet(['singletons']);
  expect(stderr).toContain(`content/${path}:1: this twin's output`);
  expect(stderr).toContain('- no sale\n+ one sale');
  expect(status).toBe(1);
});

test('the same output from another patch passes, with nothing rebuilt or rewritten', () => {
  const { site, dir } = recordedTwin();
  writeRecording(csharpIn(dir), { ...readRecording(csharpIn(dir)), runtime: '.NET 10.0.0' });
  const cache = join(site.root, '.cache/dotnet');
  const builds = () =>
    readdirSync(cache).map((id) => statSync(join(cache, id, 'twin.dll')).mtimeMs);
  const before = builds();
  expect(before).toHaveLength(1);

  expect(site.verifyDotnet(['singletons']).status).toBe(0);
  expect(site.verifyDotnet(['singletons', '--record']).stdout).toContain('1 ok, 0 recorded');
  expect(readRecording(csharpIn(dir)).runtime).toBe('.NET 10.0.0');
  expect(builds()).toEqual(before);
});

test("the author's locale and .NET variables do not reach a twin", () => {
  const code = 'Console.WriteLine($"{1.5} {System.Runtime.GCSettings.IsServerGC}");';
  const { dir } = recordedTwin(code, { LC_ALL: 'de_DE.UTF-8', DOTNET_gcServer: '1' });
  expect(readRecording(csharpIn(dir)).runs[0].output).toBe('1.5 False');
});

test('each broken twin fails with its file and line, and no recording is touched', () => {
  const { site, dir } = recordedTwin();
  const before = readFileSync(recordingFile(csharpIn(dir)), 'utf8');
  const broken = [
    ['tills', '\nConsole.WriteLine(sold);', /3: this twin does not compile.*\n.*CS0103/],
    [
      'crash',
      '\n\nthrow new Exception("shut");',
      /4: this twin (crashed|exited).*Exception: shut/s,
    ],
    ['warning', 'var unused = 1;', /2: this twin has warnings.*\n.*CS0219/],
    ['exit', 'return 3;', /1: this twin exited with code 3/],
    ['stderr', 'Console.Error.Write("x");', /1: this twin wrote to standard error/],
    ['flood', "for (;;) Console.Write(new string('x', 999));", /1: .*more than 1 MB/],
  ];
  for (const [name, code] of broken) site.write(`singletons/race/${name}/twin.cs`, noAot + code);

  const { status, stdout, stderr } = site.verifyDotnet(['singletons', '--record']);
  for (const [name, , { source, flags }] of broken) {
    expect(stderr).toMatch(
      new RegExp(`content/singletons/race/${name}/twin\\.cs:${source}`, flags),
    );
  }
  expect(stdout).toContain('0 ok, 0 recorded, 6 failed');
  expect(status).toBe(1);
  expect(readFileSync(recordingFile(csharpIn(dir)), 'utf8')).toBe(before);
});

test('a twin that hangs is ended, and fails by name', async () => {
  const site = tempSite();
  const dir = site.write(path, `${noAot}new Barrier(2).SignalAndWait();`);
  const runner = dotnetRunner({ sdk: await findSdk(), cacheDir: site.root, timeLimitMs: 1000 });
  const problem = await verifyTwin(csharpIn(dir), runner, true).catch((error) => error);
  expect(problem.message).toContain(`${path}:1: this twin did not finish within 1 s`);
  expect(existsSync(recordingFile(csharpIn(dir)))).toBe(false);
});
