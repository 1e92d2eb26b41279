import { Instrumenter } from '@stryker-mutator/instrumenter';
import ts from 'typescript';
import type { Files } from '../../src/compiler/files.ts';
import { ENTRY_FILE } from '../../src/runtime/program.ts';

/** A fix with one small change. */
export interface Mutant {
  /** `file:line` */
  at: string;
  /** The code that was replaced and its replacement, each on one line and cut short. */
  from: string;
  to: string;
  files: Files;
}

const MAX_QUOTE_LENGTH = 60;
const ignore = (): void => {};
const never = (): boolean => false;
const silentLogger = {
  ...{ trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore, fatal: ignore },
  ...{ isTraceEnabled: never, isDebugEnabled: never, isInfoEnabled: never },
  ...{ isWarnEnabled: never, isErrorEnabled: never, isFatalEnabled: never },
};

/** Stryker's mutants of each file that the fix changes. The rest is scenery, and no answer. */
export async function mutantsOf(fix: Files, pitfall: Files): Promise<Mutant[]> {
  const changed = Object.entries(fix).filter(
    ([name, source]) => name.endsWith('.ts') && source !== pitfall[name],
  );
  const { mutants } = await new Instrumenter(silentLogger).instrument(
    changed.map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  return mutants.flatMap(({ fileName, location, replacement }) => {
    const source = fix[fileName] ?? '';
    const [start, end] = [offsetOf(source, location.start), offsetOf(source, location.end)];
    if (fileName === ENTRY_FILE && start >= endOfAnswer(source, pitfall[fileName] ?? '')) return [];
    const original = source.slice(start, end);
    return {
      at: `${fileName}:${location.start.line + 1}`,
      from: quote(original),
      to: quote(replacement),
      files: { ...fix, [fileName]: source.slice(0, start) + replacement + source.slice(end) },
    };
  });
}

/** After its last exported or changed statement, `main.ts` only puts on a show for the reader. */
function endOfAnswer(source: string, pitfall: string): number {
  const { statements } = ts.createSourceFile(ENTRY_FILE, source, ts.ScriptTarget.Latest);
  const last = statements.findLast(({ pos, end }) => {
    const text = source.slice(pos, end).trim();
    return /^export /m.test(text) || !pitfall.includes(text);
  });
  return last?.end ?? 0;
}

/** Stryker counts lines and columns from 0. */
function offsetOf(source: string, { line, column }: { line: number; column: number }): number {
  return source.split('\n', line).reduce((offset, text) => offset + text.length + 1, column);
}

function quote(code: string): string {
  const line = code.replace(/\s+/g, ' ');
  return line.length > MAX_QUOTE_LENGTH ? `${line.slice(0, MAX_QUOTE_LENGTH)}…` : line;
}
