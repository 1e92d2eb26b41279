import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileWithKits } from '../../src/kits/compile.ts';
import type { Files } from '../../src/compiler/files.ts';
import type { RunEvent } from '../../src/runtime/events.ts';
import { LIMITS } from '../../src/runtime/limits.ts';
import { CHECK_FILE, programFrom, type Modules } from '../../src/runtime/program.ts';
import type { Runtime } from '../../src/runtime/runtime.ts';
import { judge } from '../../src/runtime/verdict.ts';
import { labPackageNames, withLabPackages } from '../../src/authoring/programs/lab-packages.ts';
import { libraryEntries } from '../../src/authoring/programs/libraries.ts';

/** `undecided`: the check ran out of time or was inconclusive. A reader gets no pass either. */
export type Fate = 'killed' | 'survived' | 'undecided';

/** For each expectation, not for the whole check, so a loop is cut short and a slow check is not. */
const STALL_MS = LIMITS.runMs / 2;

/** Runs the check alone on these files. Decided fates are kept in `cacheDir`, by content. */
export async function fateOf(files: Files, runtime: Runtime, cacheDir: string): Promise<Fate> {
  const { modules: own, problems } = compileWithKits(files, labPackageNames(), libraryEntries());
  if (problems.length > 0) return 'killed';
  const modules = withLabPackages(own);
  const entry = join(cacheDir, hash('sha256', JSON.stringify(modules)));
  const known = existsSync(entry) && readFileSync(entry, 'utf8');
  if (known === 'killed' || known === 'survived') return known;

  const fate = await runUntilFailure(modules, runtime);
  if (fate !== 'undecided') {
    mkdirSync(cacheDir, { recursive: true });
    writeFileSync(entry, fate);
  }
  return fate;
}

async function runUntilFailure(modules: Modules, runtime: Runtime): Promise<Fate> {
  const halt = new AbortController();
  let stall = setTimeout(() => halt.abort(), LIMITS.startMs);
  const events: RunEvent[] = [];
  try {
    for await (const event of runtime.run(programFrom(CHECK_FILE, modules), halt.signal)) {
      if (event.type === 'runner-failed') return 'undecided';
      if (event.type !== 'started') events.push(event);
      if (event.type === 'expectation' && ['fail', 'error'].includes(event.outcome))
        return 'killed';
      if (event.type === 'started' || event.type === 'expectation') {
        clearTimeout(stall);
        stall = setTimeout(() => halt.abort(), STALL_MS);
      }
    }
    if (halt.signal.aborted) return 'undecided';
    const fates = { pass: 'survived', fail: 'killed', inconclusive: 'undecided' } as const;
    return fates[judge([], events).outcome];
  } finally {
    clearTimeout(stall);
    halt.abort();
  }
}
