import { readFileSync } from 'node:fs';

/** For a plain run: writes V8's own heap snapshot at each collection, with the watched objects marked. */
export function snapshotSpy(path) {
  return `
    const { writeHeapSnapshot } = process.getBuiltinModule('node:v8');
    const marks = (globalThis.marks = {});
    const { trace } = host;
    host.trace = (channel, data, subject) => {
      trace(channel, data);
      if (data.type === 'created') marks['watched ' + data.id] = new WeakRef(subject);
      if (data.type === 'collection-ended') writeHeapSnapshot(${JSON.stringify(path)});
    };`;
}

/** These lead to the whole heap, by way of code and built-in types, and are on no path of a program's. */
const ENGINE_AFFAIRS =
  /^(map|shared|code|feedback_cell|scope_info|native_context|raw_.*|_idleNext|_idlePrev)$/;
const MOST_HIDDEN_HOPS = 8;

export class Snapshot {
  #edges;
  #types;

  constructor(path) {
    const { snapshot, nodes, edges, strings } = JSON.parse(readFileSync(path, 'utf8'));
    const {
      node_fields: fields,
      node_types: [nodeTypes],
      edge_types: [edgeTypes],
    } = snapshot.meta;
    const field = (node, name) => nodes[node * fields.length + fields.indexOf(name)];
    let next = 0;
    this.#edges = Array.from({ length: snapshot.node_count }, (_, node) =>
      Array.from({ length: field(node, 'edge_count') }, () => {
        const [type, name, to] = edges.slice(next, (next += 3));
        const isIndex = /element|hidden/.test(edgeTypes[type]);
        return {
          type: edgeTypes[type],
          name: isIndex ? '' : strings[name],
          to: to / fields.length,
        };
      }),
    );
    this.#types = this.#edges.map(
      (_, node) => `${nodeTypes[field(node, 'type')]} ${strings[field(node, 'name')]}`,
    );
  }

  /**
   * Whether strong references lead, hop by hop, from a root of that kind to the watched object. A hop
   * that V8 names must have that name. Any other may stand for a few of V8's inner references, but
   * may not pass a variable or a property of the program's, which `words` holds the names of.
   */
  confirms(id, hops, words) {
    const [mark] = this.#along(this.#edges.keys(), `watched ${id}`);
    const target = this.#edges[mark].find(({ type }) => type === 'weak')?.to;
    let reached = this.#rootsFor(hops[0]);
    for (const { edge } of hops) {
      const near = this.#near(reached, words);
      reached = edge ? this.#along(near, edge).union(this.#unnamedVariables(near)) : near;
    }
    return reached.has(target);
  }

  #rootsFor({ root, edge }) {
    const all = [...this.#edges.keys()];
    if (root === 'timer')
      return new Set(['_onTimeout', '_timerArgs'].flatMap((name) => [...this.#along(all, name)]));
    if (root === 'global')
      return new Set(all.filter((node) => this.#types[node].startsWith('object global')));
    // A module is a generator here, which has its variables in a scope or in its registers.
    const bodies = root === 'module' ? this.#along(all, 'body') : all;
    const generators = [...bodies].filter((node) => /Generator/.test(this.#types[node]));
    return this.#along(generators, edge ? 'context' : 'parameters_and_registers');
  }

  #along(nodes, name) {
    const edges = [...nodes].flatMap((node) => this.#edges[node]);
    return new Set(
      edges.filter((edge) => edge.name === name && edge.type !== 'weak').map(({ to }) => to),
    );
  }

  /** V8 has no names for the variables of a loop's body. */
  #unnamedVariables(nodes) {
    const isNameless = (node) =>
      this.#types[node].includes('system / Context') &&
      !this.#edges[node].some(({ type }) => type === 'context');
    return this.#along([...nodes].filter(isNameless), '');
  }

  #near(nodes, words) {
    const near = new Set(nodes);
    let rim = [...nodes];
    for (let hop = 0; hop < MOST_HIDDEN_HOPS; hop++) {
      const edges = rim
        .flatMap((node) => this.#edges[node])
        .filter(({ type, name, to }) => {
          if (
            type === 'weak' ||
            ENGINE_AFFAIRS.test(name) ||
            /NativeContext|^(code|synthetic)/.test(this.#types[to])
          )
            return false;
          return !(/^(context|property)$/.test(type) && words.has(name));
        });
      rim = [...new Set(edges.map(({ to }) => to))].filter((node) => !near.has(node));
      for (const node of rim) near.add(node);
    }
    return near;
  }
}
