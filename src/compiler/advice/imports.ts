import { isLabModule, isOwnFile, reachedFrom, type Modules } from '../../runtime/program.ts';
import { LIBRARIES } from '../libraries.ts';

export interface Importable {
  files: readonly string[];
  labPackages: readonly string[];
  libraryEntries: readonly string[];
}

/** `id` is what the specifier would have named, if it is a path. */
export function whyNotFound(specifier: string, id: string | undefined, known: Importable): string {
  const lab = known.labPackages.map((name) => `lab/${name}`).join(', ');
  if (id && isLabModule(id)) return `The lab modules are: ${lab}.`;
  if (id) return `There is no file ${id}. The files are: ${known.files.join(', ')}.`;

  const libraries = LIBRARIES.filter((name) => known.libraryEntries.includes(name));
  const library = libraries.find((name) => specifier.startsWith(`${name}/`));
  if (library) {
    const entries = known.libraryEntries.filter((name) => `${name}/`.startsWith(`${library}/`));
    return `The parts of ${library} are: ${entries.join(', ')}.`;
  }
  const path = specifier.replace(/^([@~]?\/|src\/)/, '').replace(/\.[jt]s$/, '');
  if (known.files.some((name) => [path, `${path}.ts`, `${path}/index.ts`].includes(name))) {
    return `A file's path starts with a dot, as in "./${path}".`;
  }
  return `Packages cannot be installed here, so import a file ("./name.ts") or one of: ${[...libraries, lab].join(', ')}.`;
}

export interface TypeOnlyImport {
  file: string;
  line: number;
  id: string;
}

/** Marks each module in which an import that is used only as a type closes a cycle. */
export function adviseOnTypeCycles(modules: Modules, imports: readonly TypeOnlyImport[]): void {
  for (const { file, line, id } of imports) {
    const module = modules[file];
    const closesCycle = reachedFrom([id], (each) => modules[each]?.requests).includes(file);
    if (!module || !isOwnFile(id) || !closesCycle) continue;
    module.cycleAdvice ??= `${file}:${line} uses no value from ${id}, yet its import runs that file and closes a cycle: write "import type" there.`;
  }
}
