import type * as acorn from 'acorn';
import { findNodeAt } from 'acorn-walk';
import { TRACER } from '../protocol.ts';
import type { Path } from '../../compiler/instrument/instrument.ts';
import { className, keyName, literal } from '../../compiler/instrument/names.ts';
import { declarationOf, nameGivenBy } from './generated-code.ts';
import { isMethod, mayBeQuoted, type AnyFunction } from './syntax.ts';
import { CALL, type TracedModule } from './traced-module.ts';
import { idsOf, mentionedIn, readerOf } from './variables.ts';

/** Makes a function report its calls, and the variables that it closes over. */
export function probeFunction(traced: TracedModule, node: AnyFunction, path: Path): void {
  const parent = path.at(-2) as acorn.AnyNode;
  const isConstructor = parent.type === 'MethodDefinition' && parent.kind === 'constructor';
  // A method is registered with its class or its object, so it holds what is held there.
  const madeAt = isValueOfMethod(node, parent)
    ? path.slice(0, parent.type === 'Property' ? -2 : -3)
    : path;
  const held = traced
    .heldAt(madeAt)
    .filter(({ fact }) => fact.kind !== 'this' || parent.type !== 'MethodDefinition');
  const line = traced.lineAt(path);
  const ownName = node.id?.name ?? inferredName(node, parent);
  const declaration = declarationOf(traced.module, path);
  const [copy] = declaration ? traced.variables.declaredBy(node) : [];
  if (copy && declaration?.name.endsWith(` ${copy.fact.name}`)) copy.fact.isCopy = true;
  const id = traced.addFunction(
    {
      name: stackName(ownName, path) ?? `the function on line ${line}`,
      ownName,
      kind: isConstructor ? 'constructor' : 'function',
      line,
      isAsync: node.async,
      isGenerator: node.generator,
      holds: idsOf(held),
      uses: idsOf(mentionedIn(node, held)),
      ...declaration,
    },
    traced.functionId(node),
  );

  for (const parameter of node.params) {
    if (parameter.type !== 'AssignmentPattern') continue;
    if (!findNodeAt(parameter.right, undefined, undefined, (type) => /^(Call|New)/.test(type)))
      continue;
    if (/Function|Class/.test(parameter.right.type)) continue;
    const site = traced.addSite({ line: traced.lineAt([...path, parameter]) });
    traced.wrap(parameter.right, `${TRACER}.leave(${TRACER}.prepare(${id},${site}),(`, '))');
  }
  probeBody(traced, node, path, `${TRACER}.enter(${id}${receiverOf(traced, node, path)})`);

  if (node.type === 'FunctionDeclaration' || isValueOfMethod(node, parent) || held.length === 0)
    return;
  if (!isBound(node, parent) && mayBeQuoted(path)) return;
  // A wrapped function no longer takes its name from where it stands, and a computed one is unknown.
  if ('computed' in parent && parent.computed && parent.type !== 'MemberExpression') return;
  const name = node.id ? '' : `,${literal(ownName ?? '')}`;
  traced.wrap(node, `${TRACER}.closure(`, `,${readerOf(held)}${name})`);
}

/** Also for a static block, which the engine treats as a function. */
export function probeBody(
  traced: TracedModule,
  node: AnyFunction | acorn.StaticBlock,
  path: Path,
  enter: string,
): void {
  const { code, endLineOf, scopes } = traced.module;
  const body = node.type === 'StaticBlock' ? node : node.body;
  const [begin, end] = [
    `const ${CALL}=${enter};${traced.variables.numberingOf(node)}`,
    `${TRACER}.exit(${CALL},${traced.functionId(node)})`,
  ];

  if (body.type !== 'BlockStatement' && body.type !== 'StaticBlock') {
    const line = traced.lineAt([...path, body]);
    const [first, last] = [body, undefined].map((part) =>
      traced.stop(path, body.start, line, part),
    );
    const opening = `{${begin}try{${TRACER}.at(${CALL},${first});return ${TRACER}.gives(${CALL},(`;
    traced.after(code.lastIndexOf('=>', body.start) + 2, opening);
    return traced.after(node.end, `),${last})}finally{${end}}}`);
  }

  const stop = traced.stop(path, body.end, endLineOf(body) ?? traced.lineAt(path));
  const fallsOff = `;${TRACER}.gives(${CALL},void 0,${stop})`;
  // Inside a `try`, a function that shares its name with a variable would be a syntax error.
  const cannotNest = scopes
    .acquire(node as never, true)
    ?.variables.some(
      ({ defs }) => defs.length > 1 && defs.some(({ type }) => type === 'FunctionName'),
    );
  const hoisted = hoistedClosures(traced, body.body, body === node ? path : [...path, body]);
  traced.after(code.indexOf('{', body.start) + 1, `${begin}${cannotNest ? '' : 'try{'}${hoisted}`);
  traced.before(body.end - 1, cannotNest ? `${fallsOff};${end}` : `${fallsOff}}finally{${end}}`);
}

/** Source that registers the functions which a block declares. */
export function hoistedClosures(
  traced: TracedModule,
  statements: acorn.AnyNode[],
  path: Path,
): string {
  const probes = statements.map((node) => {
    if (node.type !== 'FunctionDeclaration' || !node.id) return '';
    const held = traced.heldAt([...path, node]);
    return held.length > 0 ? `${TRACER}.closure(${node.id.name},${readerOf(held)});` : '';
  });
  return probes.join('');
}

/** An object literal's methods cannot be wrapped one by one. */
export function probeMethods(traced: TracedModule, node: acorn.ObjectExpression, path: Path): void {
  const methods = node.properties.flatMap((property) =>
    property.type === 'Property' && isMethod(property) ? property.value : [],
  );
  const held = traced.heldAt(path);
  if (methods.length === 0 || held.length === 0 || mayBeQuoted(path)) return;
  const ids = methods.map((method) => traced.functionId(method));
  traced.wrap(node, `${TRACER}.methods(`, `,${readerOf(held)},[${ids}])`);
}

function isValueOfMethod(node: acorn.Node, parent: acorn.AnyNode): boolean {
  return isMethod(parent) && (parent as acorn.Property).value === node;
}

function isBound(node: acorn.Node, parent: acorn.AnyNode): boolean {
  return (
    parent.type === 'MemberExpression' &&
    parent.object === node &&
    keyName(parent.property, parent.computed) === 'bind'
  );
}

/** The argument that gives the tracer `this`, where reading it is safe and keeps nothing alive. */
function receiverOf(traced: TracedModule, node: AnyFunction, path: Path): string {
  const [owner, parent] = [path.at(-4) as acorn.Class, path.at(-2) as acorn.AnyNode];
  if (parent.type === 'MethodDefinition' && parent.kind === 'constructor') {
    return owner.superClass ? '' : ',this';
  }
  const canPause = node.async || node.generator;
  const isWanted = traced.variables.usesThis(node) || (isValueOfMethod(node, parent) && !canPause);
  return isWanted ? ',this' : '';
}

function inferredName(node: acorn.Node, parent: acorn.AnyNode): string | undefined {
  if (parent.type === 'ExportDefaultDeclaration') return 'default';
  if (parent.type === 'VariableDeclarator') return nameOf(parent.id);
  if ('key' in parent && parent.key !== node)
    return keyName(parent.key, 'computed' in parent && parent.computed) ?? symbolName(parent.key);
  const assigns =
    parent.type === 'AssignmentPattern' ||
    (parent.type === 'AssignmentExpression' && /^(|\?\?|\|\||&&)=$/.test(parent.operator));
  return assigns ? nameOf(parent.left) : nameGivenBy(parent);
}

/** As the engine names a method such as `[Symbol.dispose]`. */
function symbolName(key: acorn.AnyNode): string | undefined {
  if (key.type !== 'MemberExpression' || nameOf(key.object) !== 'Symbol') return undefined;
  return key.computed ? undefined : `[Symbol.${nameOf(key.property)}]`;
}

function nameOf(target: acorn.AnyNode): string | undefined {
  return target.type === 'Identifier' ? target.name : undefined;
}

function stackName(ownName: string | undefined, path: Path): string | undefined {
  const parent = path.at(-2);
  if (parent?.type !== 'MethodDefinition') return ownName;
  const owner = className(path.at(-4) as acorn.Class, path.at(-5));
  return parent.kind === 'constructor'
    ? `new ${owner}`
    : `${owner}${ownName?.startsWith('[') ? '' : '.'}${ownName ?? '[…]'}`;
}
