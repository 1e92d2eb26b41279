import type { Binding } from '../program.ts';
import type { ModuleRecord } from './module-record.ts';

// Taken before `environment/inspection/` starts to note proxies, which it prints as their targets.
const { Proxy } = globalThis;

interface Resolved {
  module: ModuleRecord;
  name: string | null;
}

/** Points every import in the graph at its export, or throws before any module has run. */
export function link(graph: readonly ModuleRecord[]): void {
  const unlinked = graph.filter((module) => module.status === 'unlinked');
  for (const module of unlinked) {
    for (const [, binding] of module.compiled.indirectExports) resolveOrThrow(module, binding);
    for (const [local, binding] of module.compiled.imports) {
      Object.defineProperty(module.imports, local, {
        configurable: true,
        get: getterOf(resolveOrThrow(module, binding)),
        set() {
          throw new TypeError('Assignment to constant variable.');
        },
      });
    }
  }
  for (const module of unlinked) module.status = 'linked';
}

export function namespaceOf(module: ModuleRecord): object {
  if (module.namespace) return module.namespace;
  const getters = new Map<string | symbol, () => unknown>();
  const shape: Record<string, unknown> = Object.create(null);
  for (const name of [...exportedNames(module)].sort()) {
    const resolved = resolveExport(module, name, []);
    if (typeof resolved !== 'object' || isType(resolved)) continue;
    getters.set(name, getterOf(resolved));
    shape[name] = undefined;
  }
  Object.defineProperty(shape, Symbol.toStringTag, { value: 'Module' });

  // A proxy, because a namespace's properties are live yet print as values, not as getters.
  return (module.namespace = new Proxy(Object.seal(shape), {
    get: (target, key) => (getters.has(key) ? getters.get(key)?.() : Reflect.get(target, key)),
    getOwnPropertyDescriptor: (target, key) =>
      getters.has(key)
        ? { value: getters.get(key)?.(), writable: true, enumerable: true, configurable: false }
        : Reflect.getOwnPropertyDescriptor(target, key),
    set: () => false,
  }));
}

function resolveOrThrow(importer: ModuleRecord, binding: Binding): Resolved {
  const resolved = follow(importer, binding, []);
  if (typeof resolved === 'object') return resolved;
  const problem = resolved ? 'contains conflicting star exports for' : 'does not provide an export';
  throw new SyntaxError(
    `The requested module '${binding.from.includes(':') ? '' : './'}${binding.from}' ${problem} named '${binding.name}' (imported by ${importer.id})`,
  );
}

type Resolution = Resolved | 'ambiguous' | undefined;

function follow(importer: ModuleRecord, { from, name }: Binding, seen: Resolved[]): Resolution {
  const module = importer.requested.get(from);
  if (!module) return undefined;
  return name === null ? { module, name } : resolveExport(module, name, seen);
}

function resolveExport(module: ModuleRecord, name: string, seen: Resolved[]): Resolution {
  if (seen.some((other) => other.module === module && other.name === name)) return undefined;
  seen.push({ module, name });

  const { localExports, typeExports, indirectExports, starExports } = module.compiled;
  const indirect = indirectExports.find(([exported]) => exported === name);
  if (indirect) return follow(module, indirect[1], seen);
  if (localExports.includes(name) || typeExports.includes(name)) return { module, name };
  if (name === 'default') return undefined;

  let found: Resolved | undefined;
  for (const from of starExports) {
    const next = follow(module, { from, name }, seen);
    if (next === 'ambiguous') return next;
    // A type never hides a value, or conflicts with one.
    if (found && isType(found)) found = next ?? found;
    if (
      found &&
      next &&
      !isType(next) &&
      (found.module !== next.module || found.name !== next.name)
    ) {
      return 'ambiguous';
    }
    found ??= next;
  }
  return found ?? (typeExports.includes('*') ? { module, name } : undefined);
}

function exportedNames(module: ModuleRecord, seen = new Set<ModuleRecord>()): Set<string> {
  if (seen.has(module)) return new Set();
  seen.add(module);
  const { localExports, indirectExports, starExports } = module.compiled;
  const starred = [...module.requested]
    .filter(([id]) => starExports.includes(id))
    .flatMap(([, other]) => [...exportedNames(other, seen)]);
  return new Set([...localExports, ...indirectExports.map(([name]) => name), ...starred]);
}

function isType({ module, name }: Resolved): boolean {
  return name !== null && !module.compiled.localExports.includes(name);
}

function getterOf({ module, name }: Resolved): () => unknown {
  return name === null ? () => namespaceOf(module) : () => module.getters[name]?.();
}
