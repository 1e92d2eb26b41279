import { parseArgs } from 'node:util';
import { MissingSdkError } from '../authoring/dotnet/sdk.ts';
import { AuthorError, UsageError } from '../authoring/problem.ts';

/** Runs a command that resolves to whether it succeeded. Misuse exits with 2, failure with 1. */
export async function runCommand(usage: string, main: () => Promise<boolean>): Promise<void> {
  if (process.argv.includes('--help') || process.argv.includes('-h')) return console.log(usage);
  try {
    if (!(await main())) process.exitCode = 1;
  } catch (error) {
    const misused = error instanceof UsageError;
    if (!misused && !(error instanceof AuthorError || error instanceof MissingSdkError))
      throw error;
    console.error(error.message);
    process.exitCode = misused ? 2 : 1;
  }
}

/** Reads arguments of the form `[chapter[/lesson]] [--flag …]`. */
export function readRequest<Flag extends string>(
  usage: string,
  known: readonly Flag[],
): { target: string | undefined; flags: Set<Flag> } {
  const { tokens, positionals } = parseArgs({ strict: false, tokens: true });
  const flags = new Set<Flag>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const given = token.value === undefined ? token.rawName : `${token.rawName}=${token.value}`;
    const flag = known.find((name) => given === `--${name}`);
    if (!flag) throw new UsageError(`Unknown option "${given}".\n\n${usage}`);
    flags.add(flag);
  }
  if (positionals.length > 1) {
    throw new UsageError(`Give one chapter or lesson, not: ${positionals.join(' ')}.\n\n${usage}`);
  }
  return { target: positionals[0], flags };
}
