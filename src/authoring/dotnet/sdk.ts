import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { environmentWithout, runProcess, type Finished } from '../twins/process.ts';

export type Framework = 'Microsoft.NETCore.App' | 'Microsoft.AspNetCore.App';

export interface Sdk {
  /** The folder that holds sdk/, packs/ and shared/. */
  root: string;
  /** Path of Roslyn's csc.dll. */
  compiler: string;
  /** As "10.0.12". */
  runtimeVersion: string;
}

export class MissingSdkError extends Error {
  override name = 'MissingSdkError';

  constructor(cause: string) {
    super(
      `C# twins need the .NET 10 SDK, but ${cause}.\n` +
        'Get it from https://dotnet.microsoft.com/download/dotnet/10.0 and put `dotnet` on PATH.',
    );
  }
}

export async function findSdk(): Promise<Sdk> {
  const listing = await runDotnet(['--list-sdks'], process.cwd(), 60_000).catch((error: Error) => {
    throw new MissingSdkError(`\`dotnet\` could not be started (${error.message})`);
  });
  // The list runs from oldest to newest.
  const [, version, folder] =
    [...listing.stdout.matchAll(/^(10\.0\.\S+) \[(.+)\]$/gm)].at(-1) ?? [];
  if (!version || !folder) throw new MissingSdkError('`dotnet --list-sdks` shows no version 10.0');
  const root = dirname(folder);
  return {
    root,
    compiler: join(folder, version, 'Roslyn', 'bincore', 'csc.dll'),
    runtimeVersion: newestPatch(join(root, 'shared', 'Microsoft.NETCore.App')),
  };
}

export function referenceAssemblies(sdk: Sdk, framework: Framework): string[] {
  const pack = join(sdk.root, 'packs', `${framework}.Ref`);
  const folder = join(pack, newestPatch(pack), 'ref', 'net10.0');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.dll'))
    .map((name) => join(folder, name));
}

function newestPatch(folder: string): string {
  const newest = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^10\.0\.\d+$/.test(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .at(-1);
  if (!newest) throw new MissingSdkError(`${folder} has no version 10.0`);
  return newest;
}

/** Runs `dotnet` to its end or its time limit. Rejects only if it cannot be started. */
export function runDotnet(args: string[], cwd: string, timeLimitMs: number): Promise<Finished> {
  const env = {
    // Variables such as DOTNET_TieredCompilation would overrule what the twin says of itself.
    ...environmentWithout(/^(COMPlus_|ASPNETCORE_|DOTNET_(?!ROOT|CLI_))/i),
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
    DOTNET_NOLOGO: '1',
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: 'true',
    DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  };
  return runProcess('dotnet', args, { cwd, env, timeLimitMs });
}
