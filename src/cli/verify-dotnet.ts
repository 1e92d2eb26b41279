import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { CONTENT_DIR } from '../authoring/content/outline.ts';
import { dotnetRunner } from '../authoring/dotnet/run.ts';
import { findSdk } from '../authoring/dotnet/sdk.ts';
import { findTwins } from '../authoring/twins/verify.ts';
import { CSHARP } from '../authoring/twins/kinds.ts';
import { readRequest, runCommand } from './command.ts';
import { reportOnTwins, TWIN_TIME_LIMIT_MS } from './twin-report.ts';

const usage = `Usage: npm run verify:dotnet [-- [chapter[/lesson]] [--record] [--as-reader]]

Compiles and runs the C# twins, and compares their output with their recordings. For the
whole site, it also compares lab/mvc with real ASP.NET Core.
Needs the .NET 10 SDK. See docs/twins.md.

  --record     Write the recordings that are missing or out of date.
  --as-reader  Use the "dotnet run" command that readers are shown. Slower.
  --help       Show this text.`;

function comparePipeline(record: boolean): boolean {
  const command = ['tests/mvc-differential/compare.ts', ...(record ? ['--record'] : [])];
  return spawnSync(process.execPath, command, { stdio: 'inherit' }).status === 0;
}

await runCommand(usage, async () => {
  const { target, flags } = readRequest(usage, ['record', 'as-reader']);
  const [record, asReader] = [flags.has('record'), flags.has('as-reader')];
  const places = findTwins(CONTENT_DIR, [CSHARP], target);
  const runner = dotnetRunner({
    sdk: await findSdk(),
    cacheDir: resolve('.cache/dotnet'),
    timeLimitMs: TWIN_TIME_LIMIT_MS,
    asReader,
  });
  const twinsHold = await reportOnTwins(places, runner, { subject: 'C# twins', target, record });
  // That comparison tests the engine, which is no concern of another course's author.
  const pipelineAgrees =
    target !== undefined || !!process.env.CONTENT_DIR || comparePipeline(record);
  return twinsHold && pipelineAgrees;
});
