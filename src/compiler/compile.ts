import { isBuiltin, isLabModule, type Modules } from '../runtime/program.ts';
import { resolveSpecifier } from '../runtime/resolve.ts';
import { compileModule, type ImportResolver } from './compile-module.ts';
import type { CompileProblem, Files } from './files.ts';
import { pictureRequest } from './picture/request.ts';
import { SyntaxProblem } from './syntax-problem.ts';

export interface Compilation {
  modules: Modules;
  /** When there are any, `modules` is incomplete and must not run. */
  problems: CompileProblem[];
}

/**
 * Compiles files for the loader, without checking types. `labPackages` names the `lab/*` modules
 * that may be imported; they are compiled apart, once.
 */
export function compile(files: Files, labPackages: readonly string[]): Compilation {
  const known = new Set([
    ...Object.keys(files),
    ...labPackages.map((name) => `lab/${name}/index.ts`),
  ]);
  const modules: Modules = {};
  const problems: CompileProblem[] = [];
  const picture = pictureRequest(files);

  for (const [file, source] of Object.entries(files)) {
    const resolve: ImportResolver = (specifier, line) => {
      const id = resolveSpecifier(specifier, file);
      if (id && (known.has(id) || isBuiltin(id))) return id;
      const reason = whyNotFound(id, Object.keys(files), labPackages);
      throw new SyntaxProblem(`Cannot import "${specifier}". ${reason}`, line);
    };
    try {
      modules[file] = compileModule(file, source, resolve, picture);
    } catch (error) {
      problems.push(
        error instanceof SyntaxProblem
          ? { file, line: error.line, message: error.message }
          : { file, message: `The compiler could not read this file. ${String(error)}` },
      );
    }
  }
  return { modules, problems };
}

function whyNotFound(
  id: string | undefined,
  files: string[],
  labPackages: readonly string[],
): string {
  const lab = labPackages.map((name) => `lab/${name}`).join(', ');
  if (!id) return `Packages are not available here. Import a file ("./name.ts") or one of: ${lab}.`;
  if (isLabModule(id)) return `The lab modules are: ${lab}.`;
  return `There is no file ${id}. The files are: ${files.join(', ')}.`;
}
