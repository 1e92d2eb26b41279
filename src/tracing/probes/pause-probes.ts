import type * as acorn from 'acorn';
import { TRACER } from '../protocol.ts';
import type { Path } from '../../compiler/instrument/instrument.ts';
import { keyName, literal } from '../../compiler/instrument/names.ts';
import { awaitedResource } from './generated-code.ts';
import { isFunction, mayBeQuoted, textOf } from './syntax.ts';
import { CALL, type TracedModule } from './traced-module.ts';

const LONGEST_SUBJECT = 40;

/** Takes a call off the stack while it is paused. No promise is added, so the order of jobs stays. */
export function probePause(
  traced: TracedModule,
  node: acorn.AwaitExpression | acorn.YieldExpression,
  path: Path,
): void {
  const { argument } = node;
  const isAwait = node.type === 'AwaitExpression';
  const resource = awaitedResource(traced.module, path);
  const awaited = isAwait ? subjectOf(traced, node.argument) : undefined;
  const subject = resource ? '[Symbol.asyncDispose]()' : awaited;
  const line = (resource && traced.module.lineOf(resource)) ?? traced.lineAt(path);
  const stop = traced.stop(path, node.start, line, undefined, subject);
  const probe = isAwait ? 'awaits' : node.delegate ? 'delegates' : 'yields';
  if (argument) traced.wrap(argument, `${TRACER}.${probe}(${CALL},(`, `),${stop})`);
  else traced.after(node.end, ` ${TRACER}.yields(${CALL},void 0,${stop})`);
  traced.wrap(node, `${TRACER}.resumes(${CALL},(`, '))');
}

export function probeForAwait(traced: TracedModule, node: acorn.ForOfStatement, path: Path): void {
  const subject = subjectOf(traced, node.right);
  const stop = traced.stop(path.slice(0, -1), node.start, traced.lineAt(path), undefined, subject);
  traced.wrap(node.right, `${TRACER}.delegates(${CALL},(`, `),${stop})`);
}

/** Only the caller ever sees the promise of an async call. `asyncNames` are those that it may be. */
export function probeCall(
  traced: TracedModule,
  node: acorn.CallExpression,
  path: Path,
  asyncNames: ReadonlySet<string>,
): void {
  const { callee } = node;
  if (callee.type === 'Super') {
    const owner = path.findLast(isFunction);
    if (owner?.type === 'FunctionExpression') traced.wrap(node, `${TRACER}.built(${CALL},`, ')');
    return;
  }
  const name =
    callee.type === 'MemberExpression'
      ? keyName(callee.property, callee.computed)
      : keyName(callee, false);
  if (!name || !asyncNames.has(name) || mayBeQuoted(path)) return;
  traced.wrap(node, `${TRACER}.called(`, `,${literal(name)})`);
}

/** Learns which promise `resolve` and `reject` hold. A patched `Promise` would not be the engine's own. */
export function probeNewPromise(traced: TracedModule, node: acorn.NewExpression, path: Path): void {
  const [executor] = node.arguments;
  if (keyName(node.callee, false) !== 'Promise' || !executor || executor.type === 'SpreadElement')
    return;
  if (traced.variables.isDeclaredAt(path, 'Promise')) return;
  const parent = path.at(-2);
  const method = parent?.type === 'MemberExpression' && keyName(parent.property, parent.computed);
  // A promise is sure to have these, so no error will quote it.
  if (mayBeQuoted(path) && !/^(then|catch|finally)$/.test(method || '')) return;
  traced.wrap(executor, `${TRACER}.executor(`, ')');
  traced.wrap(node, `${TRACER}.promised(`, ')');
}

function subjectOf({ module }: TracedModule, node: acorn.Node): string {
  const text = textOf(module, node).replace(/\s+/g, ' ');
  return text.length > LONGEST_SUBJECT ? `${text.slice(0, LONGEST_SUBJECT)}…` : text;
}
