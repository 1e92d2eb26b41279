// The evaluation order of ECMA-262 for cyclic modules, top-level await included.
import type { ModuleRecord } from './module-record.ts';

let nextAsyncOrder = 0;

/** Runs a linked module after its imports. Each module runs once; its error is kept and rethrown. */
export function evaluate(start: ModuleRecord): Promise<void> {
  const module = start.cycleRoot ?? start;
  if (module.completion) return module.completion.promise;
  const completion = (module.completion = Promise.withResolvers<void>());

  const stack: ModuleRecord[] = [];
  try {
    visit(module, stack, 0);
    if (module.status === 'evaluated') completion.resolve();
  } catch (error) {
    for (const unfinished of stack) {
      unfinished.status = 'evaluated';
      unfinished.failure = { error };
    }
    completion.reject(error);
  }
  return completion.promise;
}

/** A depth-first walk that finds each cycle as a strongly connected component. */
function visit(module: ModuleRecord, stack: ModuleRecord[], firstIndex: number): number {
  if (module.failure) throw module.failure.error;
  if (module.status !== 'linked') return firstIndex;

  module.status = 'evaluating';
  module.ancestorIndex = firstIndex;
  let nextIndex = firstIndex + 1;
  stack.push(module);

  for (let required of module.requested.values()) {
    nextIndex = visit(required, stack, nextIndex);
    if (required.status === 'evaluating') {
      module.ancestorIndex = Math.min(module.ancestorIndex, required.ancestorIndex);
    } else {
      required = required.cycleRoot ?? required;
      if (required.failure) throw required.failure.error;
    }
    if (required.asyncOrder !== undefined) {
      module.pendingDependencies++;
      required.asyncParents.push(module);
    }
  }

  if (module.pendingDependencies > 0 || module.compiled.usesTopLevelAwait) {
    module.asyncOrder = nextAsyncOrder++;
    if (module.pendingDependencies === 0) runAsyncBody(module);
  } else {
    module.body.next();
  }

  if (module.ancestorIndex === firstIndex) {
    for (const member of stack.splice(stack.indexOf(module))) {
      member.status = member.asyncOrder === undefined ? 'evaluated' : 'evaluating-async';
      member.cycleRoot = module;
    }
  }
  return nextIndex;
}

function runAsyncBody(module: ModuleRecord): void {
  Promise.resolve(module.body.next()).then(
    () => fulfil(module),
    (error: unknown) => reject(module, error),
  );
}

function finish(module: ModuleRecord): void {
  module.status = 'evaluated';
  module.asyncOrder = undefined;
  module.completion?.resolve();
}

function fulfil(module: ModuleRecord): void {
  if (module.status === 'evaluated') return;
  finish(module);

  const ready = readyAncestors(module, []);
  for (const parent of ready.sort((a, b) => (a.asyncOrder ?? 0) - (b.asyncOrder ?? 0))) {
    if (parent.status === 'evaluated') continue;
    if (parent.compiled.usesTopLevelAwait) {
      runAsyncBody(parent);
      continue;
    }
    try {
      parent.body.next();
      finish(parent);
    } catch (error) {
      reject(parent, error);
    }
  }
}

function readyAncestors(module: ModuleRecord, ready: ModuleRecord[]): ModuleRecord[] {
  for (const parent of module.asyncParents) {
    if (ready.includes(parent) || (parent.cycleRoot ?? parent).failure) continue;
    if (--parent.pendingDependencies > 0) continue;
    ready.push(parent);
    if (!parent.compiled.usesTopLevelAwait) readyAncestors(parent, ready);
  }
  return ready;
}

function reject(module: ModuleRecord, error: unknown): void {
  if (module.status === 'evaluated') return;
  module.status = 'evaluated';
  module.failure = { error };
  module.asyncOrder = undefined;
  module.completion?.reject(error);
  for (const parent of module.asyncParents) reject(parent, error);
}
