import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadTwins } from '../../src/authoring/twins/twin.ts';
import { noAot, tempSite } from '../unit/dotnet/temp-site.ts';

const manual = readFileSync('docs/twins.md', 'utf8');
const [plain, debugAndRelease, mvc, race] = [...manual.matchAll(/```csharp\r?\n(.*?)```/gs)].map(
  ([, code]) => code,
);

const switches = `${noAot}#:property ServerGarbageCollection=true
#:property ConcurrentGarbageCollection=false
Console.WriteLine(AppContext.GetData("System.GC.Server"));
Console.WriteLine(System.Runtime.GCSettings.LatencyMode);
`;

test.each([
  ['the plain twin', plain, { Debug: 'Filed as: null' }],
  [
    'Debug against Release',
    debugAndRelease,
    {
      'Debug, tiered compilation off': 'alive: True',
      'Release, tiered compilation off': 'alive: False',
    },
  ],
  ['MVC on loopback', mvc, { Debug: '{"id":7,"status":"paid"}' }],
  ['the race', race, { Debug: '2 sales, 1 counted' }],
  ['GC switches', switches, { 'Debug, background collection off, server GC on': 'true\nBatch' }],
])('%s is recorded as `dotnet run` prints it', (_, source, outputs) => {
  const site = tempSite();
  const dir = site.write('chapter/lesson/sample/twin.cs', source);
  expect(site.verifyDotnet(['chapter', '--record']).stderr).toBe('');
  const { runtime, runs } = loadTwins(dir)[0].recording;
  expect(runtime).toMatch(/^\.NET 10\.0\.\d+$/);
  expect(Object.fromEntries(runs.map((run) => [run.configuration, run.output]))).toEqual(outputs);

  const { stdout, stderr } = site.verifyDotnet(['chapter', '--as-reader']);
  expect(stdout + stderr).toContain('1 ok, 0 recorded, 0 failed');
});

test('--as-reader catches an analyzer warning that the direct compile cannot see', () => {
  const site = tempSite();
  const code = 'try { Console.Write(1); } catch (Exception error) { throw error; }';
  site.write('chapter/lesson/sample/twin.cs', noAot + code);
  expect(site.verifyDotnet(['chapter', '--record']).status).toBe(0);
  const { status, stderr } = site.verifyDotnet(['chapter', '--as-reader']);
  expect(stderr).toMatch(/^\+ .*warning CA2200/m);
  expect(status).toBe(1);
});
