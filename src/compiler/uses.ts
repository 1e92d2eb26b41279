import type * as acorn from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { ScopeManager } from 'eslint-scope';
import { keyName } from './instrument/names.ts';

/** What code asks of its surroundings, by its syntax. Types, comments and text count for nothing. */
export interface Uses {
  /** The names that it mentions and does not declare. */
  globals: string[];
  /** What it reads from a global or an import, as in `Symbol.dispose`. `*` stands for any member. */
  members: string[];
  /** The names of the properties that it reads from any object. */
  properties: string[];
  habits: ('keeps a timer' | 'keeps an iterator' | 'computes an import')[];
}

export function usesOf(program: acorn.Program, scopes: ScopeManager): Uses {
  const uses: Uses = { globals: [], members: [], properties: [], habits: [] };
  const owners = new Map<unknown, string>();
  for (const { identifier } of scopes.globalScope?.through ?? []) {
    uses.globals.push(identifier.name);
    owners.set(identifier, identifier.name);
  }
  for (const node of program.body) {
    if (node.type === 'ExportAllDeclaration') uses.members.push(`${importOf(node.source)}.*`);
    if (node.type === 'ExportNamedDeclaration' && node.source) {
      const from = importOf(node.source);
      uses.members.push(...node.specifiers.map(({ local }) => `${from}.${keyName(local, false)}`));
    }
    if (node.type !== 'ImportDeclaration') continue;
    const from = importOf(node.source);
    for (const specifier of node.specifiers) {
      const name = specifier.type === 'ImportSpecifier' && keyName(specifier.imported, false);
      const references = scopes.getDeclaredVariables(specifier as never)[0]?.references ?? [];
      for (const { identifier } of references) {
        if (name) uses.members.push(`${from}.${name}`);
        else owners.set(identifier, from);
      }
    }
  }

  fullAncestor(program, (node, _state, ancestors) => {
    const [parent, ...above] = ancestors.slice(-4, -1).reverse();
    const [owner, read] = [owners.get(node), namesRead(node)];
    uses.properties.push(...(read ?? []));
    if (owner) {
      const members = parent?.type === 'VariableDeclarator' ? parent.id : parent;
      for (const name of namesRead(members) ?? ['*']) uses.members.push(`${owner}.${name}`);
    }
    const name = owner ?? read?.[0] ?? '';
    if (/^set(Timeout|Interval)$/.test(name) && !(parent && isDropped(parent, ...above))) {
      uses.habits.push('keeps a timer');
    }
    const isCalled = parent?.type === 'CallExpression' && parent.arguments.length === 0;
    const isUsedUp = above[0]?.type === 'ForOfStatement' || above[0]?.type === 'SpreadElement';
    if (/^(keys|values|entries)$/.test(name) && isCalled && !isUsedUp) {
      uses.habits.push('keeps an iterator');
    }
    if (node.type !== 'ImportExpression') return;
    if (node.source.type === 'Literal') uses.members.push(`${importOf(node.source)}.*`);
    else uses.habits.push('computes an import');
  });
  return uses;
}

function importOf({ value }: acorn.Literal): string {
  return `import ${String(value).replace(/^node:/, '')}`;
}

/** The properties that this node reads or tests for, if it is one that does. */
function namesRead(node: acorn.AnyNode | undefined): string[] | undefined {
  if (node?.type === 'MemberExpression') return [keyName(node.property, node.computed) ?? '*'];
  if (node?.type === 'BinaryExpression' && node.operator === 'in') {
    return [keyName(node.left, true) ?? '*'];
  }
  if (node?.type !== 'ObjectPattern') return undefined;
  return node.properties.map(
    (each) => (each.type === 'Property' && keyName(each.key, each.computed)) || '*',
  );
}

/** Whether this is a call whose result nothing can read, as in `new Promise(() => call())`. */
function isDropped(call: acorn.AnyNode, parent?: acorn.AnyNode, outer?: acorn.AnyNode): boolean {
  if (call.type !== 'CallExpression') return false;
  if (parent?.type === 'ExpressionStatement') return true;
  const isNewPromise =
    outer?.type === 'NewExpression' && keyName(outer.callee, false) === 'Promise';
  return isNewPromise && parent?.type === 'ArrowFunctionExpression';
}
