import type * as acorn from 'acorn';
import { ancestor } from 'acorn-walk';
import type { Scope, Variable as Declared } from 'eslint-scope';
import { TRACER, type VariableFact } from '../protocol.ts';
import type { Path, ProbedModule } from '../../compiler/instrument/instrument.ts';
import { hoistedDeclaration } from './generated-code.ts';
import { ownerOfThis } from './syntax.ts';

export interface Variable {
  id: number;
  fact: VariableFact;
  /** Where the program mentions it, in order. */
  mentions: number[];
  /** A closure or an export mentions it, so the engine keeps it in a scope that closures share. */
  isCaptured: boolean;
  /** From this offset on, its own function can read it without an error. */
  readyAt: number;
  scope?: Scope;
  importedFrom?: string;
  /** The constant that holds the number of this entry into its scope, if closures share it. */
  scopeNumber?: string;
}

/** Every probe repeats them, so a long file would otherwise grow with the square of its length. */
const MOST_VARIABLES = 60;

/** One scope's variables, arranged so that a probe need not look at them all. */
interface ScopeVariables {
  all: Variable[];
  captured: Variable[];
  /** Those that a probe may be handed the values of, in the order in which they become ready. */
  passable: Variable[];
}

/**
 * The variables of one module, and which are captured. A probe may close over those alone: to capture
 * any other would keep its value alive for longer than the program does.
 */
export class Variables {
  readonly facts: Record<number, VariableFact> = {};
  readonly #module: ProbedModule;
  readonly #nextId: () => number;
  readonly #byScope = new Map<Scope, ScopeVariables>();
  /** Every mention of a variable, in order. */
  readonly #mentions: { at: number; variable: Variable }[];
  readonly #capturedThis = new Map<acorn.AnyNode, Variable>();
  readonly #usingThis = new Set<acorn.AnyNode>();

  constructor(module: ProbedModule, nextId: () => number) {
    this.#module = module;
    this.#nextId = nextId;
    // TypeScript's own variables, such as those for `using`, are not among the reader's words.
    const words = new Set(module.source.match(/[\p{ID_Continue}$]+/gu));
    const exported = exportedNames(module);
    for (const scope of module.scopes.scopes) {
      if (scope.type === 'class' || scope.type === 'function-expression-name') continue;
      const own = scope.variables.filter(({ name, defs }) => defs[0] && words.has(name));
      const isExported = (name: string): boolean => scope.type === 'module' && exported.has(name);
      const all = own.map((one) => this.#describe(one, isExported(one.name)));
      const captured = all.filter(({ isCaptured }) => isCaptured);
      if (scope.type !== 'module')
        for (const one of captured) one.scopeNumber = `__lab_s${captured[0]?.id}`;
      const isPassable = ({ isCaptured, fact }: Variable): boolean =>
        !isCaptured && (fact.kind !== 'function' || scope.type !== 'module');
      this.#byScope.set(scope, {
        all,
        captured,
        passable: all.filter(isPassable).sort((a, b) => a.readyAt - b.readyAt),
      });
    }
    ancestor(module.program, {
      ThisExpression: (node, _state, path) => this.#noteThis(node, path),
    });
    this.#mentions = [...this.#byScope.values()]
      .flatMap(({ all }) => all)
      .concat([...this.#capturedThis.values()])
      .flatMap((variable) =>
        variable.mentions.sort((a, b) => a - b).map((at) => ({ at, variable })),
      )
      .sort((a, b) => a.at - b.at);
  }

  get ofModule(): Variable[] {
    return [...this.#byScope].find(([{ type }]) => type === 'module')?.[1].all ?? [];
  }

  /** The scope that code directly inside the last of `path` is in. */
  scopeAt(path: Path): Scope {
    for (const node of path.toReversed()) {
      const scope = this.#module.scopes.acquire(node as never, true);
      if (scope) return scope;
    }
    throw new Error('A node lies outside the module.');
  }

  /** Those of the scope that a function or a block opens. */
  declaredBy(node: acorn.Node): Variable[] {
    const scope = this.#module.scopes.acquire(node as never, true);
    return (scope && this.#byScope.get(scope)?.all) ?? [];
  }

  /** Source that numbers an entry into the scope of `node`, or none if no closure shares its variables. */
  numberingOf(node: acorn.Node): string {
    const name = this.declaredBy(node).find(({ scopeNumber }) => scopeNumber)?.scopeNumber;
    return name ? `const ${name}=${TRACER}.scope();` : '';
  }

  /** Whether the reader has declared this name in a scope round the last of `path`. */
  isDeclaredAt(path: Path, name: string): boolean {
    return this.#scopesAt(path).some(({ set }) => set.get(name)?.defs[0]);
  }

  /** The captured variables that can be named at `offset`, outermost first, but for the module's. */
  capturedAt(path: Path, offset: number, owner = ownerOfThis(path)): Variable[] {
    const scopes = this.#scopesAt(path);
    const found = scopes
      .filter(({ type }) => type !== 'module')
      .flatMap((scope) => this.#byScope.get(scope)?.captured.slice(-MOST_VARIABLES) ?? [])
      .filter((one) => canName(one, scopes, offset));
    const self = owner && this.#capturedThis.get(owner);
    return outermostFirst(self ? [self, ...found] : found, scopes).slice(-MOST_VARIABLES);
  }

  /** The variables of the running function that are not captured, and have a value at `offset`. */
  passableAt(path: Path, offset: number): Variable[] {
    const scopes = this.#scopesAt(path);
    const found = scopes
      .filter(({ variableScope }) => variableScope === scopes[0]?.variableScope)
      .flatMap((scope) => {
        const passable = this.#byScope.get(scope)?.passable ?? [];
        const ready = countLeading(passable, ({ readyAt }) => readyAt <= offset);
        return passable.slice(Math.max(0, ready - MOST_VARIABLES), ready);
      })
      .filter((one) => canName(one, scopes, offset) && isSurelySet(one, offset));
    return outermostFirst(found, scopes).slice(-MOST_VARIABLES);
  }

  /** The variables that `code` mentions, of those that can be named at `offset`. */
  usedBy({ start, end }: acorn.Node, path: Path, offset: number): Variable[] {
    const [from, to] = [start, end].map((edge) =>
      countLeading(this.#mentions, ({ at }) => at < edge),
    );
    const mentioned = new Set(this.#mentions.slice(from, to).map(({ variable }) => variable));
    const [scopes, owner] = [this.#scopesAt(path), ownerOfThis(path)];
    const self = owner && this.#capturedThis.get(owner);
    const found = [...mentioned].filter((one) => one === self || canName(one, scopes, offset));
    return outermostFirst(found, scopes);
  }

  usesThis(owner: acorn.AnyNode): boolean {
    return this.#usingThis.has(owner);
  }

  /** Innermost first. */
  #scopesAt(path: Path): Scope[] {
    const scopes = [];
    for (let scope: Scope | null = this.scopeAt(path); scope; scope = scope.upper)
      scopes.push(scope);
    return scopes;
  }

  #describe(declared: Declared, isExported: boolean): Variable {
    const { name, defs, references, scope } = declared;
    const [definition] = defs as [Declared['defs'][number]];
    const node = definition.node as unknown as acorn.AnyNode;
    const captures = references.filter(({ from }) => from.variableScope !== scope.variableScope);
    const kinds = {
      FunctionName: 'function',
      ClassName: 'class',
      ImportBinding: 'import',
    } as const;
    const kind = kinds[definition.type as keyof typeof kinds];
    // A loop's own variable is not yet there while what it loops over is worked out.
    const loop = scope.block as acorn.AnyNode;
    const isLooped = loop.type === 'ForOfStatement' || loop.type === 'ForInStatement';
    const declaredAt = kind === 'function' ? loop.start + 1 : isLooped ? loop.body.start : node.end;
    return this.#add(
      {
        name,
        kind,
        isConstant: (captures.length > 0 && isSetOnce(definition, references)) || undefined,
        ...hoistedDeclaration(this.#module, declared),
      },
      definition.name as unknown as acorn.Node,
      captures[0]?.identifier as acorn.Node | undefined,
      {
        mentions: references.map(({ identifier }) => identifier.range?.[0] ?? 0),
        isCaptured: isExported || kind === 'import' || captures.length > 0,
        readyAt: definition.type === 'Parameter' ? 0 : declaredAt,
        scope,
        importedFrom:
          definition.type === 'ImportBinding' ? String(definition.parent.source.value) : undefined,
      },
    );
  }

  #noteThis(node: acorn.Node, path: Path): void {
    const owner = ownerOfThis(path);
    if (!owner) return;
    this.#usingThis.add(owner);
    if (!path.slice(path.indexOf(owner)).some(({ type }) => type.startsWith('Arrow'))) return;
    const variable =
      this.#capturedThis.get(owner) ??
      this.#add({ name: 'this', kind: 'this', isConstant: true }, node, node, {
        mentions: [],
        isCaptured: true,
        readyAt: 0,
      });
    variable.mentions.push(node.start);
    this.#capturedThis.set(owner, variable);
  }

  #add(
    known: Pick<VariableFact, 'name'> & Partial<VariableFact>,
    declaration: acorn.Node,
    capture: acorn.Node | undefined,
    rest: Omit<Variable, 'id' | 'fact'>,
  ): Variable {
    const { file, lineOf } = this.#module;
    const id = this.#nextId();
    const line = lineOf(declaration) ?? 1;
    const fact = { file, line, capturedOn: capture && lineOf(capture), ...known };
    this.facts[id] = fact;
    return { id, fact, ...rest };
  }
}

function isSetOnce(
  { parent }: Declared['defs'][number],
  references: Declared['references'],
): boolean {
  const kind = parent && 'kind' in parent ? parent.kind : undefined;
  const isReassigned = references.some((one) => one.isWrite() && (!one.init || kind === 'var'));
  return kind === 'const' || !isReassigned;
}

/** `scopes` are those round `offset`, innermost first. */
function canName({ scope, fact, readyAt }: Variable, scopes: Scope[], offset: number): boolean {
  if (!scope || scope !== scopes.find(({ set }) => set.has(fact.name))) return false;
  const { body } = scope.block as acorn.Function;
  const inParameters = scope.type === 'function' && offset < body.start;
  return !inParameters || readyAt === 0;
}

/** A `switch` can jump past a declaration, into a later case. */
function isSurelySet({ readyAt, scope }: Variable, offset: number): boolean {
  const block = scope?.block as acorn.AnyNode;
  if (block.type !== 'SwitchStatement') return readyAt <= offset;
  return block.cases.some(({ start, end }) => start < readyAt && readyAt <= offset && offset < end);
}

/** `this` comes first, and the variables of one scope are in the order of their declarations. */
function outermostFirst(variables: Variable[], scopes: Scope[]): Variable[] {
  const height = ({ scope }: Variable): number => (scope ? scopes.indexOf(scope) : scopes.length);
  return variables.sort((a, b) => height(b) - height(a) || a.id - b.id);
}

/** By binary search, in a list where all that pass the test come before all that do not. */
function countLeading<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function exportedNames({ program, scopes }: ProbedModule): Set<string> {
  const names = program.body.flatMap((node) => {
    if (node.type !== 'ExportNamedDeclaration' && node.type !== 'ExportDefaultDeclaration')
      return [];
    const declared = node.declaration ? scopes.getDeclaredVariables(node.declaration as never) : [];
    const listed = 'specifiers' in node ? node.specifiers.map(({ local }) => local) : [];
    return [...declared.filter(({ scope }) => scope.type === 'module'), ...listed];
  });
  return new Set(names.flatMap((named) => ('name' in named ? named.name : [])));
}

export function idsOf(variables: Variable[]): number[] {
  return variables.map(({ id }) => id);
}

export function mentionedIn({ start, end }: acorn.Node, variables: Variable[]): Variable[] {
  return variables.filter(
    ({ mentions }) => (mentions[countLeading(mentions, (at) => at < start)] ?? end) < end,
  );
}

/**
 * Source for a function that reads them one at a time, since any may be uninitialized and throw. At
 * `~index`, it gives the number of that variable's scope.
 */
export function readerOf(variables: Variable[]): string {
  if (variables.length === 0) return '0';
  const cases = variables.map(
    ({ fact, scopeNumber }, index) =>
      `case ${index}:return ${fact.name};${scopeNumber ? `case ${~index}:return ${scopeNumber};` : ''}`,
  );
  return `__lab_i=>{switch(__lab_i){${cases.join('')}}}`;
}
