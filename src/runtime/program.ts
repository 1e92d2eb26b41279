/** An export of another module. A `name` of `null` is that module's namespace object. */
export interface Binding {
  from: string;
  name: string | null;
}

/**
 * One file, compiled for the loader in `core/loader.ts`. Modules are named by id: `main.ts`,
 * `lab/check/index.ts`, `node:events`, `npm:hono`, or `support:printing` for an addition to the runtime.
 */
export interface CompiledModule {
  /** A generator function expression of type `ModuleFactory`. */
  code: string;
  usesTopLevelAwait: boolean;
  /** Static imports, in source order. */
  requests: string[];
  /** Targets of `import()` that could be read from the source, and the support that the code needs. */
  dynamicRequests: string[];
  imports: [local: string, Binding][];
  localExports: string[];
  /** Exported types: legal to import without `type`, absent at run time. `*` stands for any name. */
  typeExports: string[];
  indirectExports: [exported: string, Binding][];
  starExports: string[];
  /** Flat triples (generated line, generated column, source line), one wherever the source line changes. */
  lines: number[];
  /** What to tell the reader if a binding is read too early, when an import here is the likely cause. */
  cycleAdvice?: string;
}

export type Modules = Record<string, CompiledModule>;

export interface Program {
  entry: string;
  modules: Modules;
}

export const ENTRY_FILE = 'main.ts';
export const CHECK_FILE = 'check.ts';

/** Only code that nobody has verified needs these. See `src/environment/`. */
export const SUPPORT_FOR_ANY_CODE = ['support:printing', 'support:explain', 'support:worker-scope'];

/** The names by which compiled code reaches the loader. */
export const MODULE_PARAMETER = '__lab_module';
export const IMPORTS_PARAMETER = '__lab_imports';

export function isLabModule(id: string): boolean {
  return id.startsWith('lab/');
}

/** The `lab/<name>` packages that these modules import, by bare name. */
export function labPackagesOf(modules: Modules): string[] {
  return requestsOf(modules).flatMap((id) => /^lab\/([\w-]+)\/index\.ts$/.exec(id)?.[1] ?? []);
}

/** The libraries and support modules that these modules ask for, which are compiled apart. */
export function packagesOf(modules: Modules): string[] {
  return requestsOf(modules).filter((id) => /^(npm|support):/.test(id));
}

/** Where the site serves one of `packagesOf`, under `runtime/`. */
export function packagePath(id: string): string {
  return `packages/${id.replace(':', '/')}.json`;
}

/** Whether the program has threads: a lab module that starts them makes the memory that they share. */
export function usesSharedMemory(modules: Modules): boolean {
  return Object.entries(modules).some(
    ([id, { code }]) => isLabModule(id) && code.includes('new SharedArrayBuffer'),
  );
}

export function isOwnFile(id: string): boolean {
  return !isLabModule(id) && !id.includes(':');
}

export function isBuiltin(id: string): boolean {
  return id.startsWith('node:');
}

/** Those of Node's own modules that these modules import. */
export function builtinsOf(modules: Modules): string[] {
  return requestsOf(modules).filter(isBuiltin);
}

function requestsOf(modules: Modules): string[] {
  const all = Object.values(modules);
  return [...new Set(all.flatMap((module) => [...module.requests, ...module.dynamicRequests]))];
}
