import {
  CHECK_FILE,
  ENTRY_FILE,
  isBuiltin,
  reachedFrom,
  type CompiledModule,
  type Modules,
} from '../runtime/program.ts';
import { resolveSpecifier } from '../runtime/resolve.ts';
import {
  adviseOnTypeCycles,
  whyNotFound,
  type Importable,
  type TypeOnlyImport,
} from './advice/imports.ts';
import { findLegacyDecorator } from './advice/legacy-decorators.ts';
import { explainSyntaxProblem } from './advice/pasted-text.ts';
import { compileModule, type ModuleOptions } from './compile-module.ts';
import {
  describeProblem,
  SETTINGS_FILE,
  SyntaxProblem,
  type CompileProblem,
  type Files,
} from './files.ts';
import type { Probes } from './instrument/instrument.ts';
import { jsonAsModule } from './json.ts';
import { LIBRARIES, isBareNodeName } from './libraries.ts';
import { readSettings } from './settings.ts';
import type { Uses } from './uses.ts';

export interface Compilation {
  modules: Modules;
  /** When there are any, `modules` must not run. */
  problems: CompileProblem[];
  /** What the reader should know, though the program can run. */
  notes?: CompileProblem[];
  /** By file, as the code was before any probes were added. */
  uses?: Record<string, Uses>;
}

/**
 * Compiles files for the loader, without checking types. `labPackages` names the `lab/*` modules
 * that may be imported, and `libraryEntries` the specifiers of libraries. Both are compiled apart.
 */
export function compile(
  files: Files,
  labPackages: readonly string[],
  libraryEntries: readonly string[] = LIBRARIES,
  probes?: Probes,
): Required<Compilation> {
  const { settings, problem, note } = readSettings(files);
  if (problem) return { modules: {}, problems: [problem], notes: [], uses: {} };

  const resolversFor = resolvers({ files: Object.keys(files), labPackages, libraryEntries });
  const modules: Modules = {};
  const uses: Record<string, Uses> = {};
  const faults: (CompileProblem & { file: string })[] = [];
  const typeOnlyImports: TypeOnlyImport[] = [];

  for (const [file, source] of Object.entries(files)) {
    const options: ModuleOptions = {
      ...resolversFor(file),
      settings,
      probes,
      onUses: (found) => (uses[file] = found),
      onTypeOnlyImport: (id, line) => typeOnlyImports.push({ file, line, id }),
    };
    try {
      modules[file] = file.endsWith('.json')
        ? compileGenerated(jsonAsModule(source), options)
        : compileModule(file, source, options);
    } catch (error) {
      const fault = { file, ...describeFailure(error, source) };
      faults.push(fault);
      // As on Node, a broken file harms only the code that imports it.
      const message = JSON.stringify(describeProblem(fault));
      modules[file] = compileGenerated(`throw new SyntaxError(${message});`, options);
    }
  }
  adviseOnTypeCycles(modules, typeOnlyImports);

  const roots = [ENTRY_FILE, CHECK_FILE, ...(modules[CHECK_FILE]?.dynamicRequests ?? [])];
  const needed = new Set(reachedFrom(roots, (id) => modules[id]?.requests));
  const problems: CompileProblem[] = faults.filter(({ file }) => needed.has(file));
  const notes: CompileProblem[] = faults
    .filter(({ file }) => !needed.has(file) && file !== SETTINGS_FILE)
    .map((fault) => ({
      ...fault,
      message: `${fault.message} The program starts without this file.`,
    }));
  if (note) notes.push(note);

  const legacy =
    problems.length === 0 && !settings.experimentalDecorators && findLegacyDecorator(files);
  if (legacy) (legacy.isCertain && needed.has(legacy.file) ? problems : notes).push(legacy);

  return { modules, problems, notes, uses };
}

type Resolvers = Pick<ModuleOptions, 'resolve' | 'resolveDynamic'>;

function resolvers(importable: Importable): (importer: string) => Resolvers {
  const known = new Set([
    ...importable.files,
    ...importable.labPackages.map((name) => `lab/${name}/index.ts`),
    ...importable.libraryEntries.map((name) => `npm:${name}`),
  ]);
  const exists = (id: string): boolean =>
    known.has(id) || (isBuiltin(id) && isBareNodeName(id.slice('node:'.length)));
  return (importer) => ({
    resolveDynamic: (specifier) => resolveSpecifier(specifier, importer, exists),
    resolve(specifier, line) {
      const id = resolveSpecifier(specifier, importer, exists);
      if (id && (known.has(id) || isBuiltin(id))) return id;
      const reason = whyNotFound(specifier, id, importable);
      throw new SyntaxProblem(`Cannot import "${specifier}". ${reason}`, line);
    },
  });
}

/** For code that stands in for a file, and so has no lines of the reader's. */
function compileGenerated(code: string, { resolve, resolveDynamic }: Resolvers): CompiledModule {
  return { ...compileModule('generated.ts', code, { resolve, resolveDynamic }), lines: [] };
}

function describeFailure(error: unknown, source: string): CompileProblem {
  return error instanceof SyntaxProblem
    ? { line: error.line, message: explainSyntaxProblem(error, source) }
    : { message: `The compiler could not read this file. ${String(error)}`, crashed: true };
}
