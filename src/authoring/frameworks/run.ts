import { mkdirSync, mkdtempDisposableSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { AuthorError } from '../problem.ts';
import {
  COMPILE_LIMIT_MS,
  environmentWithout,
  rejectFailure,
  runProcess,
  type Finished,
} from '../twins/process.ts';
import type { TwinRun } from '../twins/twin.ts';
import type { TwinRunner } from '../twins/verify.ts';
import { readSetups, type Setup } from './setups.ts';

/** Runs NestJS, Express and Koa twins on this Node. Call `installPackages` first. */
export function frameworkRunner(timeLimitMs: number): TwinRunner {
  return {
    runtime: `Node ${process.versions.node}`,
    async run(file, source, kind) {
      const runs: TwinRun[] = [];
      for (const setup of readSetups(file, source, kind)) {
        runs.push(await runInEmptyFolder(file, source, setup, timeLimitMs));
      }
      return runs;
    },
  };
}

/** Does what the recorded commands tell a reader to, with links in place of `npm install`. */
async function runInEmptyFolder(
  file: string,
  source: string,
  { configuration, packages, compilerFlags }: Setup,
  timeLimitMs: number,
): Promise<TwinRun> {
  const name = basename(file);
  const compiled = name.replace(/\.mts$/, '.mjs');
  using folder = mkdtempDisposableSync(join(tmpdir(), 'twin-'));
  const cwd = folder.path;
  const env = environmentWithout(/^(NODE_|DEBUG$|FORCE_COLOR$)/);
  writeFileSync(join(cwd, name), source);
  for (const each of packages) {
    const link = join(cwd, 'node_modules', each.name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(each.dir, link, 'junction');
  }
  const node = (args: string[], limitMs: number): Promise<Finished> =>
    runProcess(process.execPath, args, { cwd, env, timeLimitMs: limitMs });

  // The source map makes a crash name the twin's own line.
  const tsc = ['node_modules/typescript/bin/tsc', ...compilerFlags, '--inlineSourceMap', name];
  rejectDiagnostics(file, await node(tsc, COMPILE_LIMIT_MS));
  const finished = await node(['--enable-source-maps', compiled], timeLimitMs);
  rejectFailure(file, configuration, finished);

  const specs = packages.map((each) => `${each.name}@${each.version}`);
  const commands = [
    `npm install ${specs.join(' ')}`,
    `npx tsc ${compilerFlags.join(' ')} ${name}`,
    `node ${compiled}`,
  ];
  return { configuration, command: commands.join('\n'), output: finished.stdout };
}

function rejectDiagnostics(file: string, { stdout, stderr, failure }: Finished): void {
  if (!failure) return;
  const line = Number(/^twin\.\w+\.mts\((\d+),/m.exec(stdout)?.[1] ?? 1);
  const detail = `${stdout}\n${stderr}`.trim() || `The compiler ${failure}.`;
  throw new AuthorError(file, line, 'this twin does not compile.', detail);
}
