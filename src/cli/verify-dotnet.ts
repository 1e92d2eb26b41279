import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { findTwinDirs, UnknownTargetError } from '../authoring/dotnet/find.ts';
import { findSdk, MissingSdkError } from '../authoring/dotnet/sdk.ts';
import { twinFile } from '../authoring/dotnet/twin.ts';
import { verifyTwin } from '../authoring/dotnet/verify.ts';
import { displayPath } from '../authoring/problem.ts';

const usage = `Usage: npm run verify:dotnet [-- [chapter[/lesson]] [--record] [--as-reader]]

Compiles and runs the C# twins, and compares their output with their recordings.
Needs the .NET 10 SDK. See docs/csharp-twins.md.

  --record     Write the recordings that are missing or out of date.
  --as-reader  Use the "dotnet run" command that readers are shown. Slower.
  --help       Show this text.`;

const timeLimitMs = 30_000;

interface Request {
  target?: string;
  record: boolean;
  asReader: boolean;
  help: boolean;
}

class UsageError extends Error {}

function readArguments(): Request {
  const flags = ['--record', '--as-reader', '--help', '-h'];
  const { tokens, positionals } = parseArgs({ strict: false, tokens: true });
  const given = tokens
    .filter((token) => token.kind === 'option')
    .map(({ rawName, value }) => (value === undefined ? rawName : `${rawName}=${value}`));
  const unknown = given.find((flag) => !flags.includes(flag));
  if (unknown) throw new UsageError(`Unknown option "${unknown}".\n\n${usage}`);
  if (positionals.length > 1) {
    throw new UsageError(`Give one chapter or lesson, not: ${positionals.join(' ')}.\n\n${usage}`);
  }
  return {
    target: positionals[0],
    record: given.includes('--record'),
    asReader: given.includes('--as-reader'),
    help: given.includes('--help') || given.includes('-h'),
  };
}

/** Prints a line for each twin and a summary. Resolves to whether all passed. */
async function verifyTwins({ target, record, asReader }: Request): Promise<boolean> {
  const sampleDirs = findTwinDirs(resolve('content'), target);
  const sdk = await findSdk();
  const options = { sdk, cacheDir: resolve('.cache/dotnet'), timeLimitMs, record, asReader };

  const counts = { ok: 0, recorded: 0, failed: 0 };
  await pLimit(availableParallelism()).map(sampleDirs, async (sampleDir) => {
    const outcome = await verifyTwin(sampleDir, options);
    counts[outcome.status]++;
    console.log(`${outcome.status.padEnd(8)} ${displayPath(twinFile(sampleDir))}`);
    if (outcome.status === 'failed') console.error(`${outcome.problem.message}\n`);
  });

  const { ok, recorded, failed } = counts;
  console.log(
    sampleDirs.length === 0
      ? `There are no C# twins in ${target ?? 'content/'}.`
      : `C# twins on .NET ${sdk.runtimeVersion}: ${ok} ok, ${recorded} recorded, ${failed} failed.`,
  );
  return failed === 0;
}

try {
  const request = readArguments();
  if (request.help) console.log(usage);
  else if (!(await verifyTwins(request))) process.exitCode = 1;
} catch (error) {
  const misused = error instanceof UsageError || error instanceof UnknownTargetError;
  if (!misused && !(error instanceof MissingSdkError)) throw error;
  console.error(error.message);
  process.exitCode = misused ? 2 : 1;
}
