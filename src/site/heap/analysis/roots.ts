// Where paths start. The engine's own roots mean little to a reader, so they are the last resort.
import { NONE } from '../snapshot/graph.ts';
import type { Heap } from './heap.ts';
import { NODE, type Script } from './scripts.ts';

export interface Root {
  node: number;
  type: 'variable' | 'global' | 'document' | 'timer' | 'native' | 'stack';
  /** Roots with the same label are counted together. */
  label: string;
  variable?: string;
  script?: Script;
}

const PAGE_GLOBAL = /^(Window|\w+GlobalScope)( \[JSGlobal\w+\])? \//;

/** In tiers. All that one tier reaches is walked before the next, so the reader's own names come first. */
export function findRoots(heap: Heap): Root[][] {
  const variables = heap.scopes.flatMap(({ script, variables }) =>
    variables.map(({ name, value }): Root => {
      const variable = heap.graph.strings.get(name);
      return {
        node: value,
        type: 'variable',
        label: `${variable} ${script?.file}`,
        variable,
        script,
      };
    }),
  );
  const platform = platformRoots(heap);
  const engine = engineRoots(heap);
  return [
    [
      ...platform.filter(({ type }) => type === 'document'),
      ...variables.filter(({ script }) => !script?.library),
      ...platform.filter(({ type }) => type !== 'document'),
    ],
    variables.filter(({ script }) => script?.library),
    engine.filter(({ type }) => type !== 'stack'),
    engine.filter(({ type }) => type === 'stack'),
  ];
}

function platformRoots(heap: Heap): Root[] {
  const { graph } = heap;
  const roots: Root[] = [];
  // Node's further globals are those of `vm` contexts, which can pile up like anything else.
  const nodeGlobal = [...graph.targetsOf(0)].find(
    (node) => heap.isNode && graph.type(node) === 'object' && graph.name(node).startsWith('global'),
  );
  const mayBeRoot = heap.kinds.all.map(({ name }) =>
    /^(HTMLDocument|DOMTimer|Timeout|Window|\w+GlobalScope)$/.test(name),
  );
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!mayBeRoot[heap.kindIds[node]!] && node !== nodeGlobal) continue;
    const { form, name } = heap.kind(node);
    if (form === 'element') {
      if (name === 'HTMLDocument' && graph.detachedness[node] === 1)
        roots.push({ node, type: 'document', label: 'document' });
    } else if (isPendingTimer(heap, node)) {
      roots.push({ node, type: 'timer', label: `timer ${callbackKind(heap, node)}` });
    } else if (node === nodeGlobal || (form === 'instance' && isPageGlobal(heap, node))) {
      roots.push({ node, type: 'global', label: 'global' });
    }
  }
  return roots;
}

function isPageGlobal(heap: Heap, node: number): boolean {
  return !heap.isNode && PAGE_GLOBAL.test(heap.graph.name(node)) && !heap.graph.isDetached(node);
}

function isPendingTimer(heap: Heap, node: number): boolean {
  const { name, script, isOwn } = heap.kind(node);
  if (name === 'DOMTimer') return !isOwn;
  if (name !== 'Timeout' || script?.library !== NODE) return false;
  // Node keeps its timers in linked lists, and unlinks one that has fired or been cleared.
  const next = heap.graph.follow(node, '_idleNext', 'property');
  return next !== NONE && next !== node && heap.graph.type(next) === 'object';
}

/** Timers that call different functions are different piles. */
function callbackKind(heap: Heap, timer: number): number | undefined {
  const { graph } = heap;
  if (heap.isNode) return heap.kindIds[graph.follow(timer, '_onTimeout', 'property')];
  let parts = [timer];
  // A browser's timer has an action, which has a wrapper, which has the function.
  for (const wanted of [/^ScheduledAction$/, /^V8Function$/, /(?:)/]) {
    parts = parts
      .flatMap((part) => [...graph.targetsOf(part)])
      .filter((part) => wanted.test(graph.name(part).replace('blink::', '')));
  }
  return heap.kindIds[parts.find((part) => graph.type(part) === 'closure') ?? NONE];
}

function engineRoots({ graph }: Heap): Root[] {
  const below = (node: number): number[] =>
    [...graph.edgesOf(node)]
      .filter((edge) => graph.edgeType(edge) !== 'weak')
      .map((edge) => graph.targets[edge]!);
  return below(0)
    .flatMap((node) => (graph.name(node) === '(GC roots)' ? below(node) : node))
    .map((node) => {
      const isStack = /stack roots|Handle scope/i.test(graph.name(node));
      return isStack
        ? { node, type: 'stack', label: 'stack' }
        : { node, type: 'native', label: 'native' };
    });
}
