// Recognises the functions and statements that TypeScript writes for an enum, a namespace, decorators
// and `using`, so that a step can speak of what the reader wrote.
import type * as acorn from 'acorn';
import type { Variable } from 'eslint-scope';
import type { Path, ProbedModule } from '../../compiler/instrument/instrument.ts';
import { keyName } from '../../compiler/instrument/names.ts';
import type { FunctionFact, VariableFact } from '../protocol.ts';
import { textOf } from './syntax.ts';

type Declaration = Required<Pick<FunctionFact, 'name' | 'declares'>>;

/** What the last of `path` declares, if it is a function that TypeScript made and calls at once. */
export function declarationOf(module: ProbedModule, path: Path): Declaration | undefined {
  const [holder, call, node] = [path.at(-3), path.at(-2), path.at(-1)];
  if (call?.type !== 'CallExpression' || call.callee !== node) return undefined;
  if (node.type === 'FunctionExpression') return enumOrNamespace(module, call);
  if (node.type !== 'ArrowFunctionExpression' || node.body.type !== 'BlockStatement')
    return undefined;
  const [first] = node.body.body;
  const variable = first?.type === 'VariableDeclaration' && nameOf(first.declarations[0]?.id);
  if (!variable || !variable.startsWith('_') || module.source.includes(variable)) return undefined;
  const name = holder?.type === 'VariableDeclarator' ? nameOf(holder.id) : undefined;
  return { declares: 'class', name: name ? `class ${name}` : 'a class' };
}

/** Both become `(function (Size) { … })(Size || (Size = {}))`, which a reader could write too. */
function enumOrNamespace(
  { source, lineOf }: ProbedModule,
  call: acorn.CallExpression,
): Declaration | undefined {
  const [given] = call.arguments;
  const either = given?.type === 'AssignmentExpression' ? given.right : given;
  const name = either?.type === 'LogicalExpression' && nameOf(either.left);
  const line = name && lineOf(call);
  if (!line) return undefined;
  const text = source.split('\n', line)[line - 1] ?? '';
  const [, keyword] =
    [...text.matchAll(/\b(enum|namespace|module)\s+([\p{ID_Continue}$.]+)/gu)].find(([, , names]) =>
      names?.split('.').includes(name),
    ) ?? [];
  if (!keyword) return undefined;
  const declares = keyword === 'enum' ? 'enum' : 'namespace';
  return { declares, name: `${declares} ${name}` };
}

/** The same for a static block, in which TypeScript applies a class's decorators. */
export function generatedBlock(
  module: ProbedModule,
  block: acorn.StaticBlock,
  className: string,
): Declaration | undefined {
  const decorates = /\b__(esDecorate|runInitializers)\(/.test(textOf(module, block));
  // Others only give the class a second name.
  const isGenerated = decorates || (block.body[0] && !block.body.some(module.lineOf));
  return isGenerated ? { declares: 'class', name: `decorators of ${className}` } : undefined;
}

/** Whether the last of `path` is a statement that repeats a step of the reader's, or stands for none. */
export function isScaffolding(module: ProbedModule, path: Path): boolean {
  const [parent, node] = path.slice(-2) as [acorn.AnyNode, acorn.AnyNode];
  if (parent.type !== 'Program' && parent.type !== 'BlockStatement') return false;
  const statements: acorn.AnyNode[] = parent.body;
  const declared = node.type === 'ExportNamedDeclaration' ? node.declaration : node;
  const variable = declared?.type === 'VariableDeclaration' ? declared.declarations[0] : undefined;

  // `var Size;`, just before the call that fills it.
  const next = variable && !variable.init && statements[statements.indexOf(node) + 1];
  if (next && next.type === 'ExpressionStatement' && next.expression.type === 'CallExpression') {
    const filled = declarationOf(module, [next.expression, next.expression.callee]);
    if (filled?.name === `${filled?.declares} ${nameOf(variable.id)}`) return true;
  }

  const inside = declarationOf(module, path.slice(0, -2))?.declares;
  if (inside === 'class')
    return node.type === 'ReturnStatement' || variable?.init?.type === 'ClassExpression';
  if (inside !== 'namespace' || node.type !== 'ExpressionStatement') return false;
  // `Shop.price = price;`, just after an exported function or class.
  const previous = statements[statements.indexOf(node) - 1];
  const exported = node.expression.type === 'AssignmentExpression' && node.expression;
  const name = previous && 'id' in previous && nameOf(previous.id);
  return Boolean(
    name && exported && nameOf(exported.right) === name && nameOf(exported.left) === name,
  );
}

/** In lines. */
const LONGEST_PATTERN = 30;

/**
 * From a top-level `using` on, TypeScript declares each variable ahead of a `try`, and assigns it
 * inside. If this is such a variable, gives the lines of the declaration that the reader wrote.
 */
export function hoistedDeclaration(
  { source, lineOf, endLineOf }: ProbedModule,
  { name, identifiers, references, scope }: Variable,
): Pick<VariableFact, 'line' | 'hoistedUntil'> | undefined {
  if (scope.type !== 'module' || lineOf(identifiers[0] as unknown as acorn.Node)) return undefined;
  const write = references.find((one) => one.isWrite() && one.from.variableScope === scope);
  const line = write && lineOf(write.identifier as unknown as acorn.Node);
  if (!line) return undefined;
  const upToHere = source.split('\n', line).slice(-LONGEST_PATTERN).join('\n');
  // The name follows the keyword, or is in its pattern, or is later in its list.
  const between = String.raw`\s+|\s*[[{]([^;]*[^\w$])?|[^;]*,\s*`;
  const isDeclared = new RegExp(
    String.raw`\b(using|const|let|class)\b(${between})${name.replaceAll('$', '\\$')}(?![\w$]).*\r?$`,
  ).test(upToHere);
  if (!isDeclared) return undefined;
  return { line, hoistedUntil: endLineOf(write.writeExpr as unknown as acorn.Node) ?? line };
}

/** The `await using` for whose disposal the last of `path` waits, if that is what it does. */
export function awaitedResource(module: ProbedModule, path: Path): acorn.Node | undefined {
  const node = path.at(-1) as acorn.AnyNode;
  if (node.type !== 'AwaitExpression' || module.lineOf(node) !== undefined) return undefined;
  const block = path.findLast((one) => one.type === 'TryStatement')?.block;
  const isAwaitUsing = (statement: acorn.Node): boolean =>
    /^(const )?\S+ = __addDisposableResource\w*\(.*, true\)/s.test(textOf(module, statement));
  return block?.body.findLast(isAwaitUsing);
}

/** The name of a decorated `#private` method, which becomes `__setFunctionName(function () {}, "#name")`. */
export function nameGivenBy(parent: acorn.AnyNode): string | undefined {
  if (parent.type !== 'CallExpression' || nameOf(parent.callee) !== '__setFunctionName')
    return undefined;
  return parent.arguments[1] && keyName(parent.arguments[1], true);
}

function nameOf(node: acorn.AnyNode | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return keyName(node.property, node.computed);
  return node?.type === 'Identifier' ? node.name : undefined;
}
