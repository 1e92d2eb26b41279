// What a program does with a value, going by its syntax. It tells a guard from a real use.
import type * as acorn from 'acorn';
import { ancestor } from 'acorn-walk';
import type { Reference, Variable } from 'eslint-scope';
import type { Path, ProbedModule } from '../../compiler/instrument/instrument.ts';
import { keyName } from '../../compiler/instrument/names.ts';
import type { AccessFact, Usage } from '../findings.ts';
import { textOf } from './syntax.ts';

/** Each of these expects that it may be given nothing. */
const TAKES_NOTHING = /^(clear(Timeout|Interval|Immediate)|Boolean|Array\.isArray|Object\.is)$/;
const FILLS = /^(push|unshift|add|set)$/;

export class Usages {
  readonly #module: ProbedModule;
  readonly #references = new Map<unknown, Reference>();
  readonly #paths = new Map<unknown, Path>();

  constructor(module: ProbedModule) {
    this.#module = module;
    for (const { references } of module.scopes.scopes) {
      for (const reference of references) this.#references.set(reference.identifier, reference);
    }
    ancestor(module.program, {
      Identifier: (node, _state, path) => void this.#paths.set(node, [...path]),
    });
  }

  referenceOf(node: acorn.Node): Reference | undefined {
    return this.#references.get(node);
  }

  variableOf(node: acorn.Node): Variable | undefined {
    return this.#references.get(node)?.resolved ?? undefined;
  }

  /** Of the last of `path`. A value that goes into a variable is followed through that one. */
  of(path: Path, mayFollow = true): Usage {
    const [parent, node] = path.slice(-2) as [acorn.AnyNode, acorn.AnyNode];
    const outer = (): Usage => this.of(path.slice(0, -1), mayFollow);
    const outerIfLogged = (otherwise: Usage): Usage =>
      outer() === 'logged' ? 'logged' : otherwise;
    if ('test' in parent && parent.test === node) return 'tested';

    switch (parent.type) {
      case 'ChainExpression':
      case 'ConditionalExpression':
        return outer();
      case 'AwaitExpression':
        return 'awaited';
      case 'SwitchStatement':
      case 'ExpressionStatement':
        return 'tested';
      case 'UnaryExpression':
        return /^(!|typeof|void)$/.test(parent.operator) ? 'tested' : 'used';
      case 'LogicalExpression':
        if (parent.right === node) return outer();
        return parent.operator === '&&' || outer() === 'tested' ? 'tested' : 'defaulted';
      case 'BinaryExpression':
        if (/^([=!]==?|instanceof)$/.test(parent.operator)) return 'tested';
        return /^[<>]=?$/.test(parent.operator) ? 'compared' : outerIfLogged('used');
      case 'TemplateLiteral':
        return outerIfLogged('used');
      case 'MemberExpression':
        return parent.object === node ? usageOfObject(path.slice(0, -1)) : 'used';
      case 'CallExpression':
      case 'NewExpression': {
        if (parent.callee === node)
          return 'optional' in parent && parent.optional ? 'tested' : 'called';
        const callee = textOf(this.#module, parent.callee);
        if (TAKES_NOTHING.test(callee)) return 'tested';
        return callee.startsWith('console.') ? 'logged' : 'used';
      }
      case 'SpreadElement':
        return path.at(-3)?.type === 'ObjectExpression' ? 'defaulted' : 'dereferenced';
      case 'ForOfStatement':
        return 'dereferenced';
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return 'returned';
      case 'VariableDeclarator':
        if (parent.id.type !== 'Identifier') return 'dereferenced';
        return mayFollow ? this.through(parent.id) : 'stored';
      default:
        return 'stored';
    }
  }

  /** Of the value that this variable is declared with. One test of it counts as a guard for the rest. */
  through(declared: acorn.Identifier): Usage {
    const usages = (this.variableOf(declared)?.references ?? []).flatMap(({ identifier }) => {
      const path = this.#paths.get(identifier);
      return path && (identifier as unknown) !== declared ? this.of(path, false) : [];
    });
    const guard = usages.find((usage) => usage === 'tested' || usage === 'defaulted');
    return guard ?? usages.find((usage) => usage !== 'logged') ?? usages[0] ?? 'stored';
  }

  /** Of what the call at the end of `path` gives, once that has been awaited. */
  ofResult(path: Path): Usage {
    return this.of(path.at(-2)?.type === 'AwaitExpression' ? path.slice(0, -1) : path);
  }

  /** Where a value that is written comes from. */
  sourceOf(value: acorn.AnyNode | undefined): NonNullable<AccessFact['written']> {
    if (!value) return 'constant';
    let root = value;
    while (root.type === 'MemberExpression') root = root.object;
    const [definition] = this.variableOf(root)?.defs ?? [];
    if (definition?.type === 'Parameter') {
      const { params } = definition.node as acorn.Function;
      const declaredAt = (definition.name as unknown as acorn.Node).start;
      const parameter = params.findLast(({ start }) => start <= declaredAt) as acorn.Node;
      if (!textOf(this.#module, parameter).includes('=')) return 'given';
    }
    const text = textOf(this.#module, value);
    const isConstant = /^(\[\]|\{\}|undefined|new (Map|Set|Date)\(\)|(Date|performance)\.now\(\))$/;
    return value.type === 'Literal' || isConstant.test(text) ? 'constant' : 'computed';
  }
}

/** Of the object of the member at the end of `path`. */
function usageOfObject(path: Path): Usage {
  const [parent, member] = path.slice(-2) as [acorn.AnyNode, acorn.MemberExpression];
  const key = keyName(member.property, member.computed) ?? '';
  const call = parent.type === 'CallExpression' && parent.callee === member ? parent : undefined;
  if (member.optional) return call?.arguments[0] ? 'optionally called' : 'tested';
  if (call && key === 'bind') return 'bound';
  const isAssigned = parent.type === 'AssignmentExpression' && parent.left === member;
  return isAssigned || (call && FILLS.test(key)) ? 'filled' : 'dereferenced';
}
