// Words a path from a snapshot in the sentences of "Why is it alive?", and notes its kinds of holder.
import { wordPath, type WordedReference } from '../../../tracing/path-lines.ts';
import { HOW, ROOT, SNAPSHOT_HOW, SNAPSHOT_ROOT } from '../../../tracing/wording.ts';
import type { Holder, HolderKind } from '../answer.ts';
import { NONE } from '../snapshot/graph.ts';
import type { Heap } from './heap.ts';
import type { PilePath } from './holders.ts';
import { hopsOf, type Hop } from './hops.ts';
import { isPausedCall } from './kinds.ts';
import { isScope } from './module-scopes.ts';
import { nounFor, placeOf } from './nouns.ts';
import type { Root } from './roots.ts';
import { NODE } from './scripts.ts';

/** How to word the hops from one of them on. */
interface Reading {
  how: string;
  /** How many hops the sentence stands for, if more than one. */
  length?: number;
  holder?: HolderKind;
  place?: string;
}

type Rule = (heap: Heap, hops: Hop[], at: number) => Reading | undefined;

/** Every library has many of these inside it. */
const COMMONPLACE: HolderKind[] = ['array', 'map', 'weak-map', 'scope'];
/** A shorter path is clearer with every step in view, a library's included. */
const LONGEST_UNFOLDED = 6;

export function wordHolder(path: PilePath, heap: Heap): Holder {
  const hops = hopsOf(path, heap);
  const references: (WordedReference & Reading)[] = [];
  const kinds = new Set<HolderKind>();
  let library: string | undefined;
  for (let at = 0; at < hops.length;) {
    const reading = at === 0 ? readRoot(path.root, heap, hops) : readHop(heap, hops, at);
    const { from, name } = hops[at]!;
    at += reading.length ?? 1;
    const { to, isInPile } = hops[at - 1]!;
    // A library's maps and arrays are its own too.
    const owner = from === undefined ? path.root.script : heap.kind(from).script;
    if (owner) library = owner.library;
    const isNotable = reading.holder && !COMMONPLACE.includes(reading.holder);
    const kind = heap.kind(to);
    references.push({
      ...reading,
      what: nounFor(heap, to),
      name: from === undefined ? (path.root.variable ?? name) : name?.replace(/^[gs]et /, ''),
      library: isNotable || kind.isOwn ? undefined : library,
      place: reading.place ?? (kind.isOwn && kind.form === 'instance' ? placeOf(kind) : undefined),
    });
    if (reading.holder && isInPile) kinds.add(reading.holder);
    if (kind.name === 'AbortSignal') kinds.add('signal');
    if (kind.form === 'element' && heap.graph.isDetached(to)) kinds.add('detached-dom');
  }
  const isShort = references.length <= LONGEST_UNFOLDED;
  const lines = wordPath(
    isShort ? references.map((one) => ({ ...one, library: undefined })) : references,
  );
  return {
    lines: lines.map(({ text, references }) => ({ text, place: references.at(-1)?.place })),
    kinds: [...kinds],
    ids: path.nodes.map((node) => heap.graph.ids[node]!),
  };
}

function readRoot(root: Root, heap: Heap, hops: Hop[]): Reading {
  const [first, next] = hops as [Hop, Hop?];
  if (root.type === 'variable')
    return { how: ROOT.moduleVariable(root.variable ?? ''), place: root.script?.file || undefined };
  if (root.type === 'timer' && isServersOwnTimer(heap, hops))
    return { how: SNAPSHOT_ROOT.openServer, length: 3 };
  if (root.type === 'timer' && next) {
    const isCallback = heap.isNode
      ? next.name === '_onTimeout'
      : heap.kind(next.to).form === 'function';
    if (isCallback) return { how: ROOT.timer('callback'), length: 2, holder: 'timer' };
    if (!heap.isNode || (next.name === '_timerArgs' && hops[2]))
      return { how: ROOT.timer('argument'), length: heap.isNode ? 3 : 2, holder: 'timer' };
  }
  if (root.type === 'timer') return { how: SNAPSHOT_ROOT.pendingTimers, holder: 'timer' };
  if (root.type === 'global' || root.type === 'document') {
    const reading = next ? readHop(heap, hops, 1) : { how: SNAPSHOT_HOW.itself, length: 0 };
    const start = root.type === 'global' ? ROOT.global : SNAPSHOT_ROOT.document;
    return { ...reading, how: start(reading.how), length: (reading.length ?? 1) + 1 };
  }
  if (root.type === 'stack') return { how: SNAPSHOT_ROOT.runningCall(first.name) };
  const isLogged = first.edges.some(
    (edge) => edge !== NONE && heap.graph.edgeName(edge).endsWith('DevTools console'),
  );
  return { how: isLogged ? SNAPSHOT_ROOT.console : SNAPSHOT_ROOT.engine(first.name) };
}

/** Node's HTTP server checks its connections on a timer, which is no fault of the reader's. */
function isServersOwnTimer(heap: Heap, [, callback, server]: Hop[]): boolean {
  const target = heap.graph.follow(callback?.to ?? NONE, 'bound_function');
  if (target === NONE || !server || server.isInPile) return false;
  const { name, script } = heap.kind(target);
  return name === 'checkConnections' && script?.library === NODE;
}

function readHop(heap: Heap, hops: Hop[], at: number): Reading {
  for (const rule of RULES) {
    const reading = rule(heap, hops, at);
    if (reading) return reading;
  }
  return { how: SNAPSHOT_HOW.unseen };
}

/** Node keeps an emitter's listeners in `_events`, by type, and alone or in an array. */
const emitterListener: Rule = (heap, hops, at) => {
  const [events, byType] = [hops[at], hops[at + 1]];
  if (events?.name !== '_events' || !byType) return undefined;
  const length = heap.kind(byType.to).name === 'Array' ? 3 : 2;
  if (heap.kind(hops[at + length - 1]?.to ?? byType.to).form !== 'function')
    return { how: SNAPSHOT_HOW.listeners(byType.name), length: 2, holder: 'listener' };
  return { how: SNAPSHOT_HOW.someListener(byType.name), length, holder: 'listener' };
};

/** Node keeps an `EventTarget`'s listeners in a linked list, and Chromium in its own records. */
const targetListener: Rule = (heap, hops, at) => {
  const { name, inner } = hops[at]!;
  if (inner.some((node) => /EventListener$|V8EventHandler/.test(heap.graph.name(node))))
    return { how: SNAPSHOT_HOW.someListener(), holder: 'listener' };
  if (name !== '[kEvents]') return undefined;
  const isListener = (hop?: Hop): boolean =>
    hop !== undefined &&
    heap.kind(hop.to).name === 'Listener' &&
    heap.kind(hop.to).script?.library === NODE;
  let end = at + 2;
  while (isListener(hops[end])) end++;
  if (end === at + 2 || !hops[end]) return undefined;
  return { how: SNAPSHOT_HOW.someListener(), length: end + 1 - at, holder: 'listener' };
};

/** To a reader, a browser's `MutationObserver` and its kin are listeners. */
const observer: Rule = (heap, hops, at) => {
  const { from, to, name } = hops[at]!;
  const isObserver = (node: number): boolean =>
    /^(Mutation|Resize|Intersection)Observer$/.test(heap.kind(node).name);
  if (name) return undefined;
  if (heap.kind(from!).form === 'element' && isObserver(to))
    return { how: SNAPSHOT_HOW.observedBy, holder: 'listener' };
  return isObserver(from!) && heap.kind(to).form === 'function'
    ? { how: SNAPSHOT_HOW.callback, holder: 'listener' }
    : undefined;
};

const promise: Rule = (heap, hops, at) => {
  const [{ from, to, name, edges, inner }, next] = [hops[at]!, hops[at + 1]];
  const [owner, held] = [heap.kind(from!), heap.kind(to)];
  if (name) return undefined;
  if (owner.form === 'function' && !owner.script && held.name === 'Promise')
    return { how: HOW.settles };
  if (owner.name !== 'Promise') return undefined;
  if (!inner.some((node) => heap.graph.name(node).endsWith('PromiseReaction')))
    return heap.graph.edgeName(edges[0]!) === 'reactions_or_result'
      ? { how: HOW.settled('settled'), holder: 'promise' }
      : undefined;
  if (next && held.form === 'function' && !held.script && isPausedCall(heap.graph, next.to))
    return { how: HOW.awaited, length: 2, holder: 'promise' };
  if (held.name === 'Promise') return { how: HOW.thenPromise, holder: 'promise' };
  return {
    how: held.form === 'function' ? HOW.thenCallback() : SNAPSHOT_HOW.unseen,
    holder: 'promise',
  };
};

const call: Rule = (heap, hops, at) => {
  const { from, name, edges, inner } = hops[at]!;
  const first = heap.graph.edgeType(edges[0]!) === 'internal' ? heap.graph.edgeName(edges[0]!) : '';
  if (first === 'bound_this') return { how: HOW.boundThis };
  if (first === 'bound_function') return { how: HOW.boundTarget };
  if (first === 'bindings') return { how: HOW.boundArgument };
  if (isPausedCall(heap.graph, from!)) {
    if (first === 'receiver') return { how: HOW.pausedThis };
    return { how: name ? HOW.pausedVariable(name) : SNAPSHOT_HOW.pausedValue };
  }
  return name && inner.some((node) => isScope(heap.graph, node))
    ? { how: SNAPSHOT_HOW.scope(name), holder: 'scope' }
    : undefined;
};

const domTree: Rule = (heap, hops, at) => {
  const isInTree = (hop?: Hop): boolean =>
    hop !== undefined &&
    !hop.name &&
    [hop.from!, hop.to].every((node) => heap.kind(node).form === 'element');
  let length = 0;
  while (isInTree(hops[at + length])) length++;
  return length > 0 ? { how: SNAPSHOT_HOW.domTree, length } : undefined;
};

const contents: Rule = (heap, hops, at) => {
  const { graph } = heap;
  const { from, name, edges, inner } = hops[at]!;
  const [owner, last] = [heap.kind(from!), edges.at(-1)!];
  if (name === '__proto__' && hops[at + 1]?.name === 'constructor')
    return { how: HOW.ownClass, length: 2 };
  if (name && /^[gs]et /.test(name))
    return { how: HOW.accessor(name.slice(4), name.startsWith('g') ? 'getter' : 'setter') };
  if (name) return { how: name.startsWith('#') ? HOW.privateField(name) : HOW.property(name) };
  if (graph.edgeType(last) === 'internal' && graph.edgeName(last).includes('part of key'))
    return { how: HOW.weakMapValue(), holder: 'weak-map' };
  if (inner.length === 1 && graph.edgeName(edges[0]!) === 'table') {
    const slot = slotInMap(graph.sizes[inner[0]!]!, Number(graph.edgeName(last)));
    const isSet = /Set$/.test(owner.name) || (!/Map$/.test(owner.name) && slot === undefined);
    return {
      how: isSet
        ? HOW.member
        : ([HOW.mapKey, HOW.mapValue][slot ?? NONE] ?? SNAPSHOT_HOW.someEntry),
      holder: 'map',
    };
  }
  if (owner.name === 'Array') return { how: SNAPSHOT_HOW.someItem, holder: 'array' };
  const isDirect = inner.length === 0 && graph.type(from!) !== 'native';
  if (isDirect && /^(property|element)$/.test(graph.edgeType(last)))
    return { how: HOW.mapValue, holder: 'map' };
  if (isDirect && /^(buffer|target|handler)$/.test(graph.edgeName(last)))
    return { how: HOW.slot(graph.edgeName(last)) };
  return undefined;
};

const RULES = [emitterListener, targetListener, observer, promise, call, domTree, contents];

/**
 * 0 for a key and 1 for a value. A map's table has two words of header, three of counts, its buckets, and
 * two entries of three words for each bucket. A word has 8 bytes in Node, and 4 in a browser.
 */
function slotInMap(tableBytes: number, index: number): number | undefined {
  const buckets = [8, 4]
    .map((word) => (tableBytes / word - 5) / 7)
    .find((count) => Number.isInteger(Math.log2(count)));
  return buckets === undefined ? undefined : (index - 3 - buckets) % 3;
}
