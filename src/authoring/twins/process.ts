import { execFile } from 'node:child_process';
import { basename } from 'node:path';
import { AuthorError } from '../problem.ts';

export interface Finished {
  stdout: string;
  stderr: string;
  /** Completes "it …", as in "exited with code 1". Absent after a clean exit. */
  failure?: string;
}

export const COMPILE_LIMIT_MS = 180_000;

// Web servers handle SIGTERM, so a hung twin could ignore it.
const LIMITS = { killSignal: 'SIGKILL', maxBuffer: 1024 * 1024 } as const;

/** Runs a program to its end or its time limit. Rejects only if it cannot be started. */
export function runProcess(
  program: string,
  args: string[],
  { cwd, env, timeLimitMs }: { cwd: string; env: NodeJS.ProcessEnv; timeLimitMs: number },
): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const options = { ...LIMITS, cwd, env, timeout: timeLimitMs };
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      const finish = (failure?: string): void =>
        resolve({ stdout: tidy(stdout), stderr: tidy(stderr), failure });
      if (!error) finish();
      else if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') finish('printed more than 1 MB');
      else if (typeof error.code === 'string') reject(error);
      else if (error.killed) finish(`did not finish within ${timeLimitMs / 1000} s`);
      else finish(error.signal ? `crashed (${error.signal})` : `exited with code ${error.code}`);
    });
    child.stdin?.end();
  });
}

function tidy(output: string): string {
  return output.replaceAll('\r\n', '\n').replace(/\n$/, '');
}

/** This process's environment, without the variables that would change how a twin behaves. */
export function environmentWithout(names: RegExp): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !names.test(name)));
}

/** Throws an AuthorError unless the twin in `file` ended cleanly. */
export function rejectFailure(file: string, configuration: string, finished: Finished): void {
  const { stdout, stderr } = finished;
  // The order of lines across two streams cannot be recorded faithfully.
  const failure = finished.failure ?? (stderr ? 'wrote to standard error' : undefined);
  if (!failure) return;
  // A frame reads "twin.cs:line 4" on .NET, and "twin.koa.mts:4:7" on Node.
  const frame = new RegExp(`${basename(file).replaceAll('.', '\\.')}:(?:line )?(\\d+)`);
  const details = [
    'A twin prints to standard output, catches the exceptions it shows, and ends by itself.',
    stdout && `Its output ended with:\n${stdout.slice(-1000)}`,
    stderr && `Standard error:\n${stderr.slice(0, 3000)}`,
  ];
  const problem = `this twin ${failure} in ${configuration}.`;
  const line = Number(frame.exec(stderr)?.[1] ?? 1);
  throw new AuthorError(file, line, problem, details.filter(Boolean).join('\n'));
}
