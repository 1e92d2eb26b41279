import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import type { Files } from '../../src/compiler/files.ts';
import { SAMPLE_COMPILER_OPTIONS } from '../../src/compiler/options.ts';
import { readSettings } from '../../src/compiler/settings.ts';
import { CHECK_FILE } from '../../src/runtime/program.ts';
import { LAB_PATHS } from '../../src/authoring/programs/lab-packages.ts';
import type { Finding } from './finding.ts';

/** The checks that `strict` leaves off. */
const BEYOND_STRICT: ts.CompilerOptions = {
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  exactOptionalPropertyTypes: true,
  noFallthroughCasesInSwitch: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
};

export interface ProgramCopy {
  dir: string;
  files: Files;
}

/** Writes the programs to disk, and opens those that have the same settings as one. */
export function openPrograms(copies: readonly ProgramCopy[]): ts.Program[] {
  const groups = Map.groupBy(copies, ({ files }) => JSON.stringify(readSettings(files).settings));
  return [...groups].map(([settings, group]) =>
    ts.createProgram(group.flatMap(write), {
      ...ts.convertCompilerOptionsFromJson(SAMPLE_COMPILER_OPTIONS, '.').options,
      ...BEYOND_STRICT,
      ...(JSON.parse(settings) as ts.CompilerOptions),
      noEmit: true,
      types: ['node'],
      typeRoots: [resolve('node_modules/@types')],
      paths: LAB_PATHS,
    }),
  );
}

function write({ dir, files }: ProgramCopy): string[] {
  const sources = Object.entries(files).filter(
    ([name]) => name.endsWith('.ts') && name !== CHECK_FILE,
  );
  return sources.map(([name, source]) => {
    const file = join(dir, name);
    mkdirSync(dirname(file), { recursive: true });
    // A sample silences the very error that we are looking for.
    writeFileSync(file, source.replace(/\/\/ (@ts-expect-error|eslint-disable).*/g, ''));
    return file;
  });
}

export function compilerFindings(program: ts.Program): Finding[] {
  return program.getRootFileNames().flatMap((file) => {
    const source = program.getSourceFile(file);
    return program.getSemanticDiagnostics(source).map(({ code, start = 0 }) => ({
      file,
      line: (source?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
      rule: `TS${code}`,
    }));
  });
}
