import type * as acorn from 'acorn';
import type { Path } from '../../compiler/instrument/instrument.ts';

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
