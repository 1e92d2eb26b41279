// The probes that only Diagnose needs, on reads and writes. Unlike the rest, they stand inside
// expressions that errors quote, so the output of a run that has them is never shown.
import type * as acorn from 'acorn';
import type { Reference, Variable as Declared } from 'eslint-scope';
import { receiverOfThis } from '../../compiler/instrument/hand-over.ts';
import type { Path } from '../../compiler/instrument/instrument.ts';
import { keyName, literal } from '../../compiler/instrument/names.ts';
import type { AccessFact, DiagnosisFacts } from '../findings.ts';
import { TRACER } from '../protocol.ts';
import { roleOf } from './roles.ts';
import { isFunction, textOf } from './syntax.ts';
import type { TracedModule } from './traced-module.ts';
import { Usages } from './usage.ts';

type Access = Omit<AccessFact, 'file' | 'line'>;
type Change = Pick<Access, 'usage' | 'written' | 'logical'>;

export class AccessProbes {
  readonly #facts: DiagnosisFacts = { accesses: {}, roles: {}, imports: {} };
  readonly #traced: TracedModule;
  readonly #usages: Usages;
  readonly #nextId: () => number;
  /** The functions whose variables closures change. Each call of one makes an object that stands for its scope. */
  readonly #withScope = new Set<unknown>();
  /** The access of each target, for when its assignment is visited. */
  readonly #targets = new Map<acorn.Node, number>();
  /** The access of each call such as `cache.get(key)`, for when its key has been visited. */
  readonly #entries = new Map<acorn.Node, number>();

  constructor(traced: TracedModule, nextId: () => number) {
    this.#traced = traced;
    this.#nextId = nextId;
    this.#usages = new Usages(traced.module);
  }

  visit(node: acorn.AnyNode, path: Path): void {
    const { module } = this.#traced;
    if (isFunction(node)) return this.#function(node, path);
    if ('source' in node && node.source?.type === 'Literal' && node.type !== 'ImportExpression') {
      const file = module.ownFileOf(String(node.source.value));
      if (file) this.#facts.imports[file] ??= this.#traced.lineAt(path);
    }
    // What TypeScript adds has no line.
    if (module.lineOf(node) === undefined) return;

    switch (node.type) {
      case 'Identifier':
        return this.#identifier(node, path);
      case 'MemberExpression':
        this.#member(node, path);
        return this.#collection(node, path);
      case 'CallExpression':
        this.#entry(node);
        return this.#next(node, path);
      case 'VariableDeclarator':
        return this.#destructuring(node, path);
      case 'AssignmentExpression':
        return this.#assignment(node, node.left, path);
      case 'UpdateExpression':
      case 'UnaryExpression':
        return this.#assignment(node, node.argument, path);
      case 'ThisExpression': {
        const name = receiverOfThis(path, module.code);
        if (name) this.#wrap(node, 'hands', this.#add(path, { name, form: 'variable' }));
      }
    }
  }

  /** Source that tells the tracer what was found here. */
  finish(): string {
    return `${TRACER}.facts(${literal(this.#traced.module.file)},${literal(this.#facts)});`;
  }

  #add(path: Path, access: Access): number {
    const id = this.#nextId();
    const own = path.slice(path.findLastIndex(isFunction) + 1);
    const isInTry = own.some((one, at) => one.type === 'TryStatement' && one.block === own[at + 1]);
    const isOtherCause = (one: acorn.AnyNode): boolean =>
      one.type === 'CatchClause' ||
      (one.type === 'IfStatement' && !textOf(this.#traced.module, one.test).includes(access.name));
    this.#facts.accesses[id] = {
      file: this.#traced.module.file,
      line: this.#traced.lineAt(path),
      isInTry: isInTry || undefined,
      hasOtherCause: (access.written && own.some(isOtherCause)) || undefined,
      ...access,
    };
    return id;
  }

  /** Passes the value through a probe. The brackets keep `new` and a comma to their meanings. */
  #wrap(node: acorn.Node, probe: string, ...more: (string | number)[]): void {
    this.#traced.wrap(node, `(${TRACER}.${probe}((`, `),${more}))`);
  }

  #function(node: acorn.Function, path: Path): void {
    const role = roleOf(path, this.#traced.module, this.#usages);
    if (role) this.#facts.roles[this.#traced.functionId(node)] = role;
    if (this.#withScope.has(node))
      this.#traced.after(node.body.start + 1, `var ${scopeOf(node)}={};`);
  }

  /** How the target at the end of `path` is changed, if it is one. */
  #changeOf(path: Path): Change | undefined {
    const [parent, node] = path.slice(-2) as [acorn.AnyNode, acorn.AnyNode];
    if (parent.type === 'UpdateExpression') return { usage: 'used', written: 'updated' };
    if (parent.type === 'UnaryExpression' && parent.operator === 'delete')
      return { written: 'removed' };
    if (parent.type !== 'AssignmentExpression' || parent.left !== node) return undefined;
    const { operator } = parent;
    const written = this.#usages.sourceOf(parent.right);
    if (operator === '=') return { written };
    const isLogical = operator === '??=' || operator === '||=' || operator === '&&=';
    return isLogical
      ? { usage: 'tested', written, logical: operator }
      : { usage: 'used', written: 'updated' };
  }

  #member(node: acorn.MemberExpression, path: Path): void {
    const { object, property, computed } = node;
    if (object.type === 'Super' || isPatternTarget(path) || wouldBreakChain(node)) return;
    const key = keyName(property, computed);
    const variable = this.#usages.variableOf(object);
    if (variable?.defs[0]?.node.type === 'ImportNamespaceSpecifier') {
      if (key) this.#needs(object, path, variable, key);
      return;
    }
    // Such as `Math` and `console`, whose members would only use up the budget.
    if (object.type === 'Identifier' && !variable?.defs[0] && object.name !== 'globalThis') return;
    if (key === undefined && mayPause(textOf(this.#traced.module, property))) return;

    const change = this.#changeOf(path);
    const usage = change ? change.usage : this.#usages.of(path);
    const id = this.#add(path, {
      ...change,
      name: key ?? this.#nameOf(object),
      form: key === undefined ? 'computed' : 'property',
      usage,
      resultUsage: usage === 'called' ? this.#usages.ofResult(path.slice(0, -1)) : undefined,
      isOnThis: object.type === 'ThisExpression' || undefined,
    });
    this.#wrap(object, 'on', id);
    if (key === undefined) this.#wrap(property, 'keyed', id);
    if (change) this.#targets.set(node, id);
  }

  /** `const { rows } = this` reads `rows`. */
  #destructuring({ id: pattern, init }: acorn.VariableDeclarator, path: Path): void {
    if (pattern.type !== 'ObjectPattern' || !init) return;
    for (const property of pattern.properties) {
      if (property.type !== 'Property') continue;
      const [name, { value }] = [keyName(property.key, property.computed), property];
      const usage = value.type === 'Identifier' ? this.#usages.through(value) : 'defaulted';
      const isOnThis = init.type === 'ThisExpression' || undefined;
      if (name)
        this.#wrap(init, 'on', this.#add(path, { name, form: 'property', usage, isOnThis }));
    }
  }

  /**
   * The `cache` of `cache.get(key)`, in case it is a map or a set. It starts where the call does, so its
   * probe must be in place before any that goes round the call.
   */
  #collection(callee: acorn.MemberExpression, calleePath: Path): void {
    const path = calleePath.slice(0, -1);
    const node = path.at(-1) as acorn.AnyNode;
    if (node.type !== 'CallExpression' || node.callee !== callee) return;
    const [key, value] = node.arguments;
    if (callee.object.type === 'Super') return;
    if (!key || key.type === 'SpreadElement' || mayPause(textOf(this.#traced.module, key))) return;
    if (callee.optional || node.optional || hasOptionalLink(callee.object)) return;
    const changes: Record<string, (() => Change) | undefined> = {
      has: () => ({ usage: 'tested' }),
      get: () => ({ usage: this.#usages.of(path) }),
      set: () => ({ written: this.#usages.sourceOf(value) }),
      add: () => ({ written: 'constant' }),
      delete: () => ({ written: 'removed' }),
    };
    const method = keyName(callee.property, callee.computed) ?? '';
    const change = Object.hasOwn(changes, method) ? changes[method]?.() : undefined;
    if (!change) return;
    const id = this.#add(path, { ...change, name: this.#nameOf(callee.object), form: 'entry' });
    this.#wrap(callee.object, 'on', id);
    this.#entries.set(node, id);
  }

  #entry(node: acorn.CallExpression): void {
    const id = this.#entries.get(node);
    if (!id) return;
    this.#wrap(node.arguments[0] as acorn.Node, 'keyed', id);
    if (this.#facts.accesses[id]?.written) this.#wrapWrite(node, id);
  }

  #wrapWrite(node: acorn.Node, id: number): void {
    this.#traced.wrap(node, `(${TRACER}.wrote(${TRACER}.opens(${id}),`, '))');
  }

  #assignment(node: acorn.Node, target: acorn.AnyNode, path: Path): void {
    const id = this.#targets.get(target);
    if (id) return this.#wrapWrite(node, id);

    const change = target.type === 'Identifier' && this.#changeOf([...path, target]);
    const scope = change && this.#sharedScopeOf(this.#usages.referenceOf(target));
    if (!scope) return;
    const { name } = target;
    const access = this.#add(path, { ...change, name, form: 'variable' });
    const opening = `(${TRACER}.wrote(${TRACER}.opensVariable(${name},${access},${scope}),`;
    this.#traced.wrap(node, opening, `,${name}))`);
  }

  #identifier(node: acorn.Identifier, path: Path): void {
    const reference = this.#usages.referenceOf(node);
    const parent = path.at(-2) as acorn.AnyNode;
    if (!reference?.resolved || !reference.isReadOnly() || parent.type === 'ExportSpecifier')
      return;
    // In `{ name }` there is nowhere to put a probe, so the property is given its value in full.
    const isShorthand = parent.type === 'Property' && parent.shorthand;
    const scope = this.#sharedScopeOf(reference);
    const mayBeEarly = this.#mayBeEarly(reference);
    if (!scope && !mayBeEarly) return;
    if (scope) {
      const usage = this.#usages.of(path);
      this.#wrap(node, 'got', this.#add(path, { name: node.name, form: 'variable', usage }), scope);
    }
    if (mayBeEarly) this.#needs(node, path, reference.resolved, node.name);
    if (isShorthand) this.#traced.before(node.start, `${node.name}:`);
  }

  /** An import, or a module variable that is mentioned in a function, which may be called before it is set. */
  #mayBeEarly({ resolved, from }: Reference): boolean {
    const [definition] = resolved?.defs ?? [];
    if (resolved?.scope.type !== 'module' || !definition) return false;
    if (definition.type === 'ImportBinding')
      return definition.node.type !== 'ImportNamespaceSpecifier';
    return definition.type !== 'FunctionName' && from.variableScope.type !== 'module';
  }

  #needs(node: acorn.Node, path: Path, declared: Declared, name: string): void {
    const { variables, module } = this.#traced;
    const found = variables.ofModule.find(({ fact }) => fact.name === declared.name);
    if (!found || (found.importedFrom && !module.ownFileOf(found.importedFrom))) return;
    const usage = this.#usages.of(path);
    const id = this.#add(path, { name, form: 'variable', usage, variable: found.id });
    this.#traced.wrap(node, `(${TRACER}.needs(${id}),`, ')');
  }

  /** Source for what stands for a variable's scope, if several calls can reach the variable and one changes it. */
  #sharedScopeOf(reference: Reference | undefined): string | undefined {
    const { scope, references = [] } = reference?.resolved ?? {};
    const isChanged = references.some((one) => one.isWrite() && !one.init);
    const isCaptured = references.some(({ from }) => from.variableScope !== scope);
    if (!reference || !scope || !isChanged || !isCaptured) return undefined;
    if (scope.type === 'module') return '0';
    const owner = scope.block as acorn.Function;
    const { start } = reference.identifier as unknown as acorn.Node;
    if (scope.type !== 'function' || owner.body.type !== 'BlockStatement') return undefined;
    if (start < owner.body.start) return undefined;
    this.#withScope.add(owner);
    return scopeOf(owner);
  }

  /** A middleware's call of its `next`. */
  #next(node: acorn.CallExpression, path: Path): void {
    const { name, defs } = this.#usages.variableOf(node.callee) ?? {};
    if (name !== 'next' || defs?.[0]?.type !== 'Parameter' || node.optional) return;
    const [, second, third] = (defs[0].node as acorn.Function).params;
    // In Express's form, `(request, response, next)`, there is nothing to wait for.
    if (!second || (third && /^_?res/.test(textOf(this.#traced.module, second)))) return;
    this.#wrap(node, 'nexts', this.#add(path, { name, form: 'variable' }));
  }

  /** The last name in an expression, as `rows` is in `this.rows`. */
  #nameOf(node: acorn.AnyNode): string {
    if (node.type !== 'MemberExpression')
      return textOf(this.#traced.module, node).replace(/\s+/g, ' ').slice(0, 40);
    return keyName(node.property, node.computed) ?? this.#nameOf(node.object);
  }
}

function scopeOf({ start }: acorn.Node): string {
  return `__lab_scope${start}`;
}

/** Between an object's probe and its key's, another call must not get a turn. */
function mayPause(source: string): boolean {
  return /\b(await|yield)\b/.test(source);
}

function isPatternTarget(path: Path): boolean {
  const [owner, parent, node] = path.slice(-3) as [acorn.AnyNode, acorn.AnyNode, acorn.AnyNode];
  if (parent.type === 'AssignmentPattern' || parent.type.startsWith('For'))
    return 'left' in parent && parent.left === node;
  return /^(ArrayPattern|RestElement)$/.test(parent.type) || owner.type === 'ObjectPattern';
}

/** In `a?.b.c`, brackets round `a?.b` would keep a missing `a` from skipping `.c`. */
function wouldBreakChain({ object, optional }: acorn.MemberExpression): boolean {
  return !optional && hasOptionalLink(object);
}

function hasOptionalLink(node: acorn.AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || hasOptionalLink(node.object);
  return node.type === 'CallExpression' && (node.optional || hasOptionalLink(node.callee));
}
