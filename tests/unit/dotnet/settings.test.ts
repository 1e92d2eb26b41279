import { expect, test } from 'vitest';
import { readSettings } from '../../../src/authoring/dotnet/settings.ts';
import { noAot } from './temp-site.ts';

const read = (...lines) => readSettings('twin.cs', noAot + lines.join('\n'));

test('a twin is a Debug console app by default', () => {
  expect(read('// Run: twice, to be sure')).toEqual({
    web: false,
    runtimeSwitches: {},
    runs: [{ build: 'Debug', configuration: 'Debug', command: 'dotnet run twin.cs' }],
  });
});

test('each run is described in words, in the order asked for', () => {
  const { runs } = read(
    '// Run: dotnet run -c Release twin.cs',
    '// Run: dotnet run twin.cs',
    '#:property TieredCompilation=false',
  );
  expect(runs.map(({ configuration, command }) => [configuration, command])).toEqual([
    ['Release, tiered compilation off', 'dotnet run -c Release twin.cs'],
    ['Debug, tiered compilation off', 'dotnet run twin.cs'],
  ]);
});

test.each([
  ['#:package Humanizer@2.14.1', "SDK's own frameworks"],
  ['#:project ../Shop', "SDK's own frameworks"],
  ['#:sdk Aspire.AppHost.Sdk', 'Microsoft.NET.Sdk.Web'],
  ['#:property LangVersion=preview', 'TieredCompilation'],
  ['#:property TieredCompilation=off', '=false'],
  ['#:property Configuration=Release', '// Run: dotnet run -c Release twin.cs'],
  ['// Run: dotnet run -c Fast twin.cs', '// Run: dotnet run -c Release twin.cs'],
])('%s is refused by name, with a remedy', (line, remedy) => {
  expect(() => read(line)).toThrow(`twin.cs:2: "${line}" is not`);
  expect(() => read(line)).toThrow(remedy);
});

test('a twin must turn native compilation off', () => {
  expect(() => readSettings('twin.cs', '')).toThrow('lacks the line "#:property PublishAot=false"');
});
