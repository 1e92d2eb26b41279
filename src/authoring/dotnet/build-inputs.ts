import { referenceAssemblies, type Framework, type Sdk } from './sdk.ts';
import type { Build, TwinSettings } from './settings.ts';

// These mirror what MSBuild generates for a file-based app; tests/dotnet compares the results.
const consoleUsings = [
  'System',
  'System.Collections.Generic',
  'System.IO',
  'System.Linq',
  'System.Net.Http',
  'System.Threading',
  'System.Threading.Tasks',
];
const webUsings = [
  ...consoleUsings,
  'System.Net.Http.Json',
  'Microsoft.AspNetCore.Builder',
  'Microsoft.AspNetCore.Hosting',
  'Microsoft.AspNetCore.Http',
  'Microsoft.AspNetCore.Routing',
  'Microsoft.Extensions.Configuration',
  'Microsoft.Extensions.DependencyInjection',
  'Microsoft.Extensions.Hosting',
  'Microsoft.Extensions.Logging',
];
const versionSymbols = [5, 6, 7, 8, 9, 10].map((major) => `NET${major}_0_OR_GREATER`);

/** Every file that compiling and running one build of a twin takes, by name. */
export function buildInputs(
  sdk: Sdk,
  source: string,
  { web, runtimeSwitches }: TwinSettings,
  build: Build,
): Record<string, string> {
  const frameworks: Framework[] = ['Microsoft.NETCore.App'];
  if (web) frameworks.push('Microsoft.AspNetCore.App');

  const symbols = ['TRACE', build.toUpperCase(), 'NET', 'NET10_0', 'NETCOREAPP', ...versionSymbols];
  const compilerArguments = [
    '/nologo /nostdlib+ /target:exe /out:twin.dll /utf8output',
    '/langversion:14.0 /features:FileBasedProgram /nullable:enable /warn:10 /nowarn:1701,1702',
    `/debug:portable /optimize${build === 'Release' ? '+' : '-'} /define:${symbols.join(';')}`,
    ...frameworks
      .flatMap((framework) => referenceAssemblies(sdk, framework))
      .map((assembly) => `/reference:"${assembly}"`),
    'twin.cs usings.cs',
  ];
  const runtimeOptions = {
    tfm: 'net10.0',
    frameworks: frameworks.map((name) => ({ name, version: '10.0.0' })),
    configProperties: { ...(web && { 'System.GC.Server': true }), ...runtimeSwitches },
  };
  const usings = (web ? webUsings : consoleUsings).map((name) => `global using ${name};`);

  return {
    'twin.cs': source,
    'usings.cs': usings.join('\n'),
    'csc.rsp': compilerArguments.join('\n'),
    'twin.runtimeconfig.json': JSON.stringify({ runtimeOptions }),
  };
}
