import { NONE, type Graph } from '../snapshot/graph.ts';
import { sortIntoKinds, type Kind, type Kinds } from './kinds.ts';
import { findModuleScopes, type ModuleScope } from './module-scopes.ts';
import { findScripts } from './scripts.ts';
import { Vocabulary } from './vocabulary.ts';

/** An object with more properties than this is a dictionary, whatever its class. */
const MOST_FIELDS = 100;

/** A snapshot, with what has been worked out about its nodes. */
export class Heap {
  readonly graph: Graph;
  readonly kinds: Kinds;
  readonly kindIds: Uint32Array;
  readonly scopes: ModuleScope[];
  /** It comes from Node, and not from a browser. */
  readonly isNode: boolean;
  readonly #vocabulary: Vocabulary;

  constructor(graph: Graph, kinds: Kinds) {
    this.graph = graph;
    this.kinds = kinds;
    this.isNode = [...graph.targetsOf(0)].some((root) => graph.name(root).startsWith('Node / '));
    const scripts = findScripts(graph);
    this.scopes = findModuleScopes(graph, scripts, this.isNode);
    this.#vocabulary = new Vocabulary(graph, this.scopes);
    this.kindIds = sortIntoKinds(graph, kinds, scripts, this.#vocabulary);
  }

  kind(node: number): Kind {
    return this.kinds.all[this.kindIds[node]!]!;
  }

  /** The name of the variable or field that `edge` is. An index has none, and nor has a key. */
  nameOf(edge: number, owner: number): string | undefined {
    if (edge === NONE) return undefined;
    const { form, name } = this.kind(owner);
    const { firstEdges } = this.graph;
    const isCollection = name === 'Array' || name === 'Map' || name === 'Set';
    const hasClass = form === 'function' || (form === 'instance' && !isCollection);
    const hasFields = hasClass && firstEdges[owner + 1]! - firstEdges[owner]! <= MOST_FIELDS;
    return this.#vocabulary.nameOf(edge, hasFields || name === 'global' || name === 'Window');
  }
}
