// Tells a field's name from a key. To the engine both are properties, but a key is the heap's data: it
// may be a customer's name or a token, and it would split one pile into thousands.
import type { Graph } from '../snapshot/graph.ts';
import type { ModuleScope } from './module-scopes.ts';

/** Where the engine keeps the words that compiled code uses. */
const WORDS_OF_CODE =
  /^(\((constant pool|context local names)\)|system \/ (ScopeInfo|ObjectBoilerplateDescription))/;
const IDENTIFIER = /^#?[\p{L}_$][\p{L}\d_$]{0,59}$/u;
/** Also an event's name, such as `order:paid`. */
const WORD = /^#?[\p{L}_$][\p{L}\d_$:.-]{0,59}$/u;

export class Vocabulary {
  readonly #graph: Graph;
  readonly #isInCode: Uint8Array;

  constructor(graph: Graph, scopes: ModuleScope[]) {
    this.#graph = graph;
    this.#isInCode = new Uint8Array(graph.strings.count);
    const code = graph.nodeTypeNames.indexOf('code');
    for (let node = 0; node < graph.nodeCount; node++) {
      if (graph.nodeTypes[node] !== code || !WORDS_OF_CODE.test(graph.name(node))) continue;
      this.#markStringsIn(node, 1);
      // Node 20 gives no name to the list of an object literal's fields.
      for (const part of graph.targetsOf(node)) {
        if (/^(array|code)$/.test(graph.type(part)) && graph.name(part) === '')
          this.#markStringsIn(part, 1);
      }
    }
    // A word that is in the code, but that the reader's variables hold as a value, is data after all.
    for (const { script, variables } of scopes) {
      if (script?.library) continue;
      for (const { value } of variables) {
        if (graph.type(value) === 'string') this.#isInCode[graph.nodeNames[value]!] = 0;
        else if (graph.type(value) === 'object' && graph.name(value) === 'Array')
          this.#markStringsIn(value, 0);
      }
    }
  }

  #markStringsIn(node: number, mark: number): void {
    const graph = this.#graph;
    for (const target of graph.targetsOf(node)) {
      if (graph.type(target) === 'string') this.#isInCode[graph.nodeNames[target]!] = mark;
    }
  }

  /** The string with this index, if the program's code spells it out. */
  word(index: number): string | undefined {
    if (!this.#isInCode[index]) return undefined;
    const text = this.#graph.strings.get(index);
    return WORD.test(text) ? text : undefined;
  }

  /** The name of a variable or a field. Anything that may be a key has none. */
  nameOf(edge: number, ownerHasFields: boolean): string | undefined {
    const graph = this.#graph;
    const type = graph.edgeType(edge);
    const index = graph.edgeNames[edge]!;
    if (type === 'context') return graph.strings.get(index);
    if (type !== 'property') return undefined;
    const word = this.word(index);
    if (word || !ownerHasFields) return word;
    // The engine discards code that has not run of late, and its words with it. So where keys are
    // unlikely, it is enough that a name looks like a field's.
    const text = graph.strings.get(index);
    const symbol = /^<symbol (.*)>$/.exec(text)?.[1];
    const name = symbol ?? text.replace(/^[gs]et /, '');
    if (!IDENTIFIER.test(name) || /\d/.test(name)) return undefined;
    if (symbol === undefined) return text;
    return symbol.startsWith('#') ? symbol : `[${symbol}]`;
  }
}
