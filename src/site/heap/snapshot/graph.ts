import type { StringTable } from './string-table.ts';

export const NONE = -1;

/** Where a function, or an object's constructor, is in its script. Lines count from 0. */
export interface Location {
  script: number;
  line: number;
  column: number;
}

/** A snapshot's objects, which it calls nodes, and the references between them, which it calls edges. */
export class Graph {
  readonly nodeCount: number;
  readonly nodeTypeNames: string[];
  readonly edgeTypeNames: string[];

  readonly nodeTypes: Uint8Array;
  readonly nodeNames: Uint32Array;
  /** An object keeps its id from one snapshot of a process to the next, and newer objects have higher ones. */
  readonly ids: Uint32Array;
  readonly sizes: Float64Array;
  readonly detachedness: Uint8Array;
  /** A node's edges run from its entry here up to the next node's. */
  readonly firstEdges: Uint32Array;

  readonly edgeTypes: Uint8Array;
  readonly edgeNames: Uint32Array;
  readonly targets: Uint32Array;

  /** For each node, one more than its row in `locations`, or 0. */
  readonly locationRows: Uint32Array;
  locations: Record<keyof Location, Uint32Array> | undefined;
  strings!: StringTable;
  /** The same for two copies of one snapshot. */
  checksum = 0;

  constructor(nodeCount: number, edgeCount: number, nodeTypes: string[], edgeTypes: string[]) {
    this.nodeCount = nodeCount;
    this.nodeTypeNames = nodeTypes;
    this.edgeTypeNames = edgeTypes;
    this.nodeTypes = new Uint8Array(nodeCount);
    this.nodeNames = new Uint32Array(nodeCount);
    this.ids = new Uint32Array(nodeCount);
    this.sizes = new Float64Array(nodeCount);
    this.detachedness = new Uint8Array(nodeCount);
    this.firstEdges = new Uint32Array(nodeCount + 1);
    this.locationRows = new Uint32Array(nodeCount);
    this.edgeTypes = new Uint8Array(edgeCount);
    this.edgeNames = new Uint32Array(edgeCount);
    this.targets = new Uint32Array(edgeCount);
  }

  type(node: number): string {
    return this.nodeTypeNames[this.nodeTypes[node]!] ?? '';
  }

  /** Of a string, this is its contents, which must never reach an answer. */
  name(node: number): string {
    return node === NONE ? '' : this.strings.get(this.nodeNames[node]!);
  }

  isDetached(node: number): boolean {
    return this.detachedness[node] === 2;
  }

  location(node: number): Location | undefined {
    const row = this.locationRows[node]! - 1;
    if (!(row >= 0) || !this.locations) return undefined;
    const { script, line, column } = this.locations;
    return { script: script[row]!, line: line[row]!, column: column[row]! };
  }

  edgeType(edge: number): string {
    return this.edgeTypeNames[this.edgeTypes[edge]!] ?? '';
  }

  isNumbered(edge: number): boolean {
    const type = this.edgeType(edge);
    return type === 'element' || type === 'hidden';
  }

  /** Empty for an edge that has only a number. */
  edgeName(edge: number): string {
    return this.isNumbered(edge) ? '' : this.strings.get(this.edgeNames[edge]!);
  }

  *edgesOf(node: number): Generator<number> {
    if (node === NONE) return;
    for (let edge = this.firstEdges[node]!; edge < this.firstEdges[node + 1]!; edge++) yield edge;
  }

  *targetsOf(node: number): Generator<number> {
    for (const edge of this.edgesOf(node)) yield this.targets[edge]!;
  }

  /** Where the edge of this name leads. A program's own property may have an internal edge's name. */
  follow(node: number, name: string, type = 'internal'): number {
    if (node === NONE) return NONE;
    const wanted = this.edgeTypeNames.indexOf(type);
    for (let edge = this.firstEdges[node + 1]! - 1; edge >= this.firstEdges[node]!; edge--) {
      if (this.edgeTypes[edge] !== wanted) continue;
      const index = this.edgeNames[edge]!;
      if (this.strings.byteLength(index) === name.length && this.strings.get(index) === name)
        return this.targets[edge]!;
    }
    return NONE;
  }
}
