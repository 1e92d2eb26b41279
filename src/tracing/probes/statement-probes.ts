import type * as acorn from 'acorn';
import { TRACER } from '../protocol.ts';
import type { Path } from '../../compiler/instrument/instrument.ts';
import { isScaffolding } from './generated-code.ts';
import { CALL, type TracedModule } from './traced-module.ts';

const IN_A_LIST = /^(Program|BlockStatement|StaticBlock|SwitchCase)$/;
/** Nothing happens on reaching these, or only what has probes of its own. */
const NO_STEP =
  /^(Block|Empty|Try|Labeled|While|DoWhile)Statement$|^(Function|Import|ExportAll)Declaration$/;

/** Makes a step before each statement, and before each test of a loop. */
export function probeStatement(traced: TracedModule, node: acorn.AnyNode, path: Path): void {
  const line = traced.module.lineOf(node);
  if (line === undefined) return;
  if (/^(While|DoWhile|For)/.test(node.type)) probeLoop(traced, node as Loop, path, line);
  if (node.type === 'ReturnStatement') probeReturn(traced, node, path, line);

  const parent = path.at(-2) as acorn.AnyNode;
  if (isPartOfStatement(node, parent)) return;
  const stepping = innermost(node);
  if (!isStep(stepping) || isScaffolding(traced.module, path)) return;
  const outside = path.slice(0, -1);
  const probe = `${TRACER}.at(${CALL},${traced.stop(outside, node.start, line, headOf(stepping))});`;
  if (IN_A_LIST.test(parent.type)) traced.before(node.start, probe);
  else traced.wrap(node, `{${probe}`, '}');
}

/**
 * Numbers each entry into a block whose variables closures share. That tells one variable which two
 * closures see from two variables of the same name. A function's own is in `probeBody`.
 */
export function probeScope(traced: TracedModule, node: acorn.AnyNode): void {
  if (!/^(Block|For\w*|Switch)Statement$|^CatchClause$/.test(node.type)) return;
  const numbering = traced.variables.numberingOf(node);
  if (!numbering) return;
  if (node.type === 'BlockStatement') return traced.after(node.start + 1, numbering);
  if (node.type === 'CatchClause') return traced.after(node.body.start + 1, numbering);
  // Each turn of a loop has variables of its own.
  traced.wrap('body' in node ? (node.body as acorn.Node) : node, `{${numbering}`, '}');
}

type Loop =
  | acorn.WhileStatement
  | acorn.DoWhileStatement
  | acorn.ForStatement
  | acorn.ForOfStatement
  | acorn.ForInStatement;

function probeLoop(traced: TracedModule, loop: Loop, path: Path, line: number): void {
  const step = (at: acorn.Node, onLine = line): string =>
    `${TRACER}.at(${CALL},${traced.stop(path, at.start, onLine, at)})`;
  const { body } = loop;
  if ('test' in loop && loop.test) {
    traced.wrap(loop.test, `(${step(loop.test, traced.module.lineOf(loop.test))},`, ')');
  } else if (body.type === 'EmptyStatement' || (body.type === 'BlockStatement' && !body.body[0])) {
    // Otherwise an endless loop of nothing would never reach the limit on steps.
    traced.wrap(body, `{${step(body)};`, '}');
  }
}

function probeReturn(
  traced: TracedModule,
  node: acorn.ReturnStatement,
  path: Path,
  line: number,
): void {
  const stop = traced.stop(path, node.start, line);
  if (node.argument) traced.wrap(node.argument, `${TRACER}.gives(${CALL},(`, `),${stop})`);
  else traced.wrap(node, `{${TRACER}.gives(${CALL},void 0,${stop});`, '}');
}

/** A label or an `export` must stay on its statement, so the probe goes before the pair. */
function isPartOfStatement(node: acorn.AnyNode, parent: acorn.AnyNode): boolean {
  if (/^(Labeled|Export)/.test(parent.type)) return true;
  return parent.type.startsWith('For') && (parent as Loop).body !== node;
}

function innermost(node: acorn.AnyNode): acorn.AnyNode {
  if (node.type === 'LabeledStatement') return innermost(node.body);
  return 'declaration' in node && node.declaration ? (node.declaration as acorn.AnyNode) : node;
}

function isStep(node: acorn.AnyNode): boolean {
  if (node.type === 'ClassDeclaration')
    return Boolean(node.superClass) || node.body.body.some(runsEarly);
  if (node.type === 'ForStatement') return Boolean(node.init);
  return !NO_STEP.test(node.type) && node.type !== 'ExportNamedDeclaration';
}

function runsEarly(member: acorn.Class['body']['body'][number]): boolean {
  if (member.type === 'StaticBlock') return true;
  return member.computed || (member.static && member.type === 'PropertyDefinition');
}

/** The part of a statement that is worked out first. */
function headOf(node: acorn.AnyNode): acorn.Node {
  if (node.type === 'ClassDeclaration') return node.superClass ?? node.id ?? node;
  if (node.type === 'IfStatement') return node.test;
  if (node.type === 'VariableDeclaration') return node.declarations[0]?.init ?? node;
  return node.type === 'ForOfStatement' ? node.right : node;
}
