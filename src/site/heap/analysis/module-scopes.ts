// Finds each file's outermost scope, since its variables are where a reader's search begins.
import { NONE, type Graph } from '../snapshot/graph.ts';
import type { Script } from './scripts.ts';

export interface ModuleScope {
  /** The scope's node, and that of the engine's record of the module, if there is one. */
  nodes: number[];
  script: Script | undefined;
  /** Each name is an index among the snapshot's strings. */
  variables: { name: number; value: number }[];
}

export function isScope(graph: Graph, node: number): boolean {
  return (
    node !== NONE &&
    graph.type(node) === 'object' &&
    graph.name(node).startsWith('system / Context')
  );
}

export function findModuleScopes(
  graph: Graph,
  scripts: Map<number, Script>,
  isNode: boolean,
): ModuleScope[] {
  const scriptScopes = new Set<number>();
  const outermost = new Map<number, Script | undefined>();
  const seen = new Uint8Array(graph.nodeCount);
  for (let node = 0; node < graph.nodeCount; node++) {
    const type = graph.type(node);
    if (type === 'closure') {
      let scope = graph.follow(node, 'context');
      while (isScope(graph, scope) && !seen[scope]) {
        seen[scope] = 1;
        const outer = graph.follow(scope, 'previous');
        const script = scripts.get(graph.location(node)?.script ?? NONE);
        if (script && !isScope(graph, outer)) outermost.set(scope, script);
        scope = outer;
      }
    } else if (
      (type === 'hidden' || type === 'native') &&
      graph.name(node) === 'system / ScriptContextTable'
    ) {
      for (const scope of graph.targetsOf(node)) scriptScopes.add(scope);
    }
  }
  const scopesIn = new Map<Script | undefined, number>();
  for (const script of outermost.values()) scopesIn.set(script, (scopesIn.get(script) ?? 0) + 1);
  for (const scope of scriptScopes) {
    if (isScope(graph, scope) && !outermost.has(scope)) outermost.set(scope, undefined);
  }
  // Chromium names a page's context after its origin. A frame that has been removed has none.
  const hasOrigin = (scope: number): boolean =>
    graph.name(graph.follow(scope, 'previous')).startsWith('system / NativeContext / ');
  const namesOrigins = [...outermost.keys()].some(hasOrigin);

  return [...outermost].flatMap(([scope, script]) => {
    // The copies of a module may be what piles up, and then it matters who holds them.
    if (script?.hasCopies || (namesOrigins && !hasOrigin(scope))) return [];
    const record = graph.follow(scope, 'extension');
    const isEsModule = record !== NONE && graph.name(record) === 'system / SourceTextModule';
    // Node wraps a CommonJS file in a function. Elsewhere, such a scope is that of some call.
    const isWrapped = isNode && Boolean(script?.file) && scopesIn.get(script) === 1;
    if (!isEsModule && !isWrapped && !scriptScopes.has(scope)) return [];
    const variables = [...graph.edgesOf(scope)]
      .filter((edge) => graph.edgeType(edge) === 'context' && graph.edgeName(edge) !== 'this')
      .map((edge) => ({ name: graph.edgeNames[edge]!, value: graph.targets[edge]! }));
    if (!isEsModule) return { nodes: [scope], script, variables };
    return {
      nodes: [scope, record],
      script,
      variables: [...variables, ...exportsOf(graph, record)],
    };
  });
}

/** An exported variable is not in the scope, but in a table in which each name is followed by a cell. */
function* exportsOf(graph: Graph, record: number): Generator<ModuleScope['variables'][number]> {
  for (const table of graph.targetsOf(record)) {
    if (graph.type(table) !== 'array') continue;
    let before = NONE;
    for (const entry of graph.targetsOf(table)) {
      const value = graph.follow(entry, 'value');
      if (value !== NONE && before !== NONE && graph.type(before) === 'string')
        yield { name: graph.nodeNames[before]!, value };
      before = entry;
    }
  }
}
