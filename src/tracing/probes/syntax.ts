// Questions about a syntax tree that several kinds of probe ask.
import type * as acorn from 'acorn';
import type { Path } from '../../compiler/instrument/instrument.ts';

export type AnyFunction = Extract<acorn.AnyNode, acorn.Function>;

export function isFunction(node: acorn.AnyNode | undefined): node is AnyFunction {
  return node?.type.includes('Function') ?? false;
}

/** Whether this member of a class or an object literal is a method, a getter or a setter. */
export function isMethod(member: acorn.AnyNode): boolean {
  if (member.type === 'MethodDefinition') return true;
  return member.type === 'Property' && (member.method || member.kind !== 'init');
}

export function textOf({ code }: { code: string }, { start, end }: acorn.Node): string {
  return code.slice(start, end);
}

/** A function that is not an arrow, a field or a static block: whatever gives `this` its value. */
export function ownerOfThis(path: Path): acorn.AnyNode | undefined {
  return path.findLast(
    (node, depth) =>
      /^(Function|StaticBlock)/.test(node.type) ||
      (node.type === 'PropertyDefinition' && node.value === path[depth + 1]),
  );
}

/** An engine may quote the last of `path` in an error ("x is not iterable"), so a probe there would show. */
export function mayBeQuoted(path: Path): boolean {
  const [parent, node] = path.slice(-2) as [acorn.AnyNode, acorn.AnyNode];
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node;
    case 'VariableDeclarator':
      return parent.id.type !== 'Identifier';
    case 'AssignmentExpression':
      return parent.left.type.endsWith('Pattern');
    case 'YieldExpression':
      return parent.delegate;
    default:
      return /^(ForOf|Spread|Chain|TaggedTemplate)/.test(parent.type);
  }
}
