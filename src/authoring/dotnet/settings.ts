import { AuthorError } from '../problem.ts';

export type Build = 'Debug' | 'Release';

/** How a twin asks to be built and run. */
export interface TwinSettings {
  web: boolean;
  /** Entries for `configProperties` in runtimeconfig.json. */
  runtimeSwitches: Record<string, boolean>;
  runs: { build: Build; configuration: string; command: string }[];
}

const commands: Record<Build, string> = {
  Debug: 'dotnet run twin.cs',
  Release: 'dotnet run -c Release twin.cs',
};

/** The MSBuild properties that we can honour without MSBuild: each is one runtime switch. */
const properties = [
  {
    name: 'TieredCompilation',
    runtimeSwitch: 'System.Runtime.TieredCompilation',
    words: 'tiered compilation',
  },
  {
    name: 'ConcurrentGarbageCollection',
    runtimeSwitch: 'System.GC.Concurrent',
    words: 'background collection',
  },
  { name: 'ServerGarbageCollection', runtimeSwitch: 'System.GC.Server', words: 'server GC' },
];

const webSdk = '#:sdk Microsoft.NET.Sdk.Web';
const noAot = '#:property PublishAot=false';

/** Reads the `#:` directives and `// Run:` comments. Throws an AuthorError for any it cannot honour. */
export function readSettings(file: string, source: string): TwinSettings {
  const lines = source.split('\n').map((line) => line.trim().replace(/\s+/g, ' '));
  const builds = new Set<Build>();
  const runtimeSwitches: Record<string, boolean> = {};

  for (const [index, line] of lines.entries()) {
    if (/^\/\/ ?run: ?dotnet\b/i.test(line)) {
      builds.add(buildAskedFor(file, index + 1, line));
    } else if (line.startsWith('#:') && line !== webSdk && line !== noAot) {
      const [, name, value] = /^#:property (\w+)=(true|false)$/.exec(line) ?? [];
      const property = properties.find((known) => known.name === name);
      if (!property) {
        throw new AuthorError(file, index + 1, `"${line}" is not supported.`, alternativeTo(line));
      }
      runtimeSwitches[property.runtimeSwitch] = value === 'true';
    }
  }

  if (!lines.includes(noAot)) {
    const remedy =
      'Add it at the top. Without it, `dotnet run` downloads the native compiler and turns off ' +
      'reflection that MVC and JSON rely on.';
    throw new AuthorError(file, 1, `this twin lacks the line "${noAot}".`, remedy);
  }

  if (builds.size === 0) builds.add('Debug');
  const words = properties
    .filter(({ runtimeSwitch }) => runtimeSwitch in runtimeSwitches)
    .map(({ runtimeSwitch, words }) => `${words} ${runtimeSwitches[runtimeSwitch] ? 'on' : 'off'}`);
  const runs = [...builds].map((build) => ({
    build,
    configuration: [build, ...words].join(', '),
    command: commands[build],
  }));
  return { web: lines.includes(webSdk), runtimeSwitches, runs };
}

function buildAskedFor(file: string, lineNumber: number, line: string): Build {
  if (line === `// Run: ${commands.Debug}`) return 'Debug';
  if (line === `// Run: ${commands.Release}`) return 'Release';
  const remedy = `Write "// Run: ${commands.Debug}" or "// Run: ${commands.Release}".`;
  throw new AuthorError(file, lineNumber, `"${line}" is not a run that can be recorded.`, remedy);
}

function alternativeTo(directive: string): string {
  if (/^#:(package|project)\b/.test(directive)) {
    return "A twin is one file that uses only the SDK's own frameworks.";
  }
  if (/^#:property (Configuration|Optimize)\b/.test(directive)) {
    // The SDK accepts Configuration=Release here, yet still compiles without optimization.
    return `For an optimized build, write the comment "// Run: ${commands.Release}".`;
  }
  const names = properties.map(({ name }) => name).join(', ');
  return `A twin can use "${webSdk}", "${noAot}", and "#:property Name=true" or "=false" for: ${names}.`;
}
