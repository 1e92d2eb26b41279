import type * as acorn from 'acorn';

type Node = acorn.AnyNode;

/** Text that can come before an operand without anything having been evaluated. */
const NOTHING_EVALUATED = /^(?:[\s([]|\.\.\.|\+\+|--|new\b|await\b)*$/;

/**
 * Where a probe can go so that it runs just before `read`, the last of `path`; or nowhere.
 *
 * Engines quote source in their errors ("this.rows is not iterable"), so no probe may stand inside
 * an expression that might be quoted. It goes in front of the whole of it, which is the same moment
 * only if the read is the first thing in it.
 */
export function anchorOf(read: Node, path: readonly Node[], code: string): Node | undefined {
  let anchor = read;
  let start = read.start;
  for (let depth = path.length - 1; depth > 0; depth--) {
    const [parent, child] = path.slice(depth - 1, depth + 1) as [Node, Node];
    if (parent.type.endsWith('Pattern')) return undefined;
    if (parent.type === 'ForOfStatement' || parent.type === 'ForInStatement') {
      if (parent.left === child) return undefined;
      const standsAlone = /^(Program|BlockStatement|StaticBlock)$/.test(
        path[depth - 2]?.type ?? '',
      );
      if (parent.type === 'ForInStatement' || parent.right !== child) break;
      if (!standsAlone) return undefined;
      [anchor, start] = [parent, child.start];
      break;
    }
    if (isQuotedFromAfar(parent, child)) return undefined;
    if (mustStayWhole(parent, child)) [anchor, start] = [parent, parent.start];
    else if (endsQuotation(parent)) break;
  }
  return NOTHING_EVALUATED.test(code.slice(start, read.start)) ? anchor : undefined;
}

/** The child may be quoted, or is more than a value: a target, or a method with its receiver. */
function mustStayWhole(parent: Node, child: Node): boolean {
  if (child.type === 'SpreadElement' || parent.type === 'ChainExpression') return true;
  if (parent.type === 'UpdateExpression') return true;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'AssignmentExpression') return parent.left === child;
  if (parent.type === 'MemberExpression') return parent.object === child;
  if (parent.type === 'TaggedTemplateExpression') return parent.tag === child;
  return 'callee' in parent && parent.callee === child;
}

/** The child may be quoted, and other things are evaluated between the parent's start and it. */
function isQuotedFromAfar(parent: Node, child: Node): boolean {
  if (parent.type === 'VariableDeclarator') return parent.id.type !== 'Identifier';
  if (parent.type === 'AssignmentExpression') return parent.left.type.endsWith('Pattern');
  if (parent.type === 'YieldExpression') return parent.delegate;
  if (parent.type === 'BinaryExpression') {
    return parent.right === child && parent.operator.startsWith('in');
  }
  return 'superClass' in parent && parent.superClass === child;
}

/** A message shortens arguments to `(...)`, and never quotes a statement or a function. */
function endsQuotation({ type }: Node): boolean {
  return /Statement$|Declaration$|Definition$|Function|^CallExpression$|^NewExpression$/.test(type);
}
