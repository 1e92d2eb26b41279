import { execFile } from 'node:child_process';

export interface Finished {
  stdout: string;
  stderr: string;
  /** Completes "it …", as in "exited with code 1". Absent after a clean exit. */
  failure?: string;
}

const outputLimitBytes = 1024 * 1024;

/** Runs `dotnet` to its end or its time limit. Rejects only if it cannot be started. */
export function runDotnet(args: string[], cwd: string, timeLimitMs: number): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const options = {
      cwd,
      env: neutralEnvironment(),
      timeout: timeLimitMs,
      // ASP.NET Core handles SIGTERM, so a hung twin could ignore it.
      killSignal: 'SIGKILL' as const,
      maxBuffer: outputLimitBytes,
    };
    const child = execFile('dotnet', args, options, (error, stdout, stderr) => {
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

/** Variables such as DOTNET_TieredCompilation would overrule what the twin says of itself. */
function neutralEnvironment(): NodeJS.ProcessEnv {
  const tunesRuntime = /^(COMPlus_|ASPNETCORE_|DOTNET_(?!ROOT|CLI_))/i;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !tunesRuntime.test(name))),
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
    DOTNET_NOLOGO: '1',
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: 'true',
    DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  };
}
