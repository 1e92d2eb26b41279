// The probes for a library, which are fewer than a program's. They tell `tracer/library-links.ts` what
// each closure holds and what each async call waits for, and report no steps.
import type * as acorn from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { analyze, type Scope, type ScopeManager } from 'eslint-scope';
import { Insertions } from '../../compiler/instrument/insertions.ts';
import type { Path } from '../../compiler/instrument/instrument.ts';
import { keyName, literal, privateReaders } from '../../compiler/instrument/names.ts';
import { parseJavaScript } from '../../compiler/parse-javascript.ts';
import { ENTRY_FILE, importsOf, reachedFrom, type Modules } from '../../runtime/program.ts';
import { libraryOf, PROBE_END, PROBE_START, TRACER } from '../protocol.ts';
import { isFunction, isMethod, ownerOfThis, type AnyFunction } from './syntax.ts';

const LIBRARY = `${TRACER}.library`;
const CALL = '__lab_call';

/** The site serves each library in one form, so its probes are added after it has been downloaded. */
export function probeLibraries(modules: Modules): Modules {
  const probed = { ...modules };
  for (const [id, library] of librariesAmong(modules)) {
    const module = modules[id];
    // The other modules of a bundle export their variables under minified names.
    const isEntry = !id.includes('~');
    if (module)
      probed[id] = { ...module, code: new ProbedLibrary(library, module.code, isEntry).code };
  }
  return probed;
}

/** The modules to probe, each with the package that it is part of. */
function librariesAmong(modules: Modules): Map<string, string> {
  const reach = (ids: string[]): string[] => reachedFrom(ids, (id) => importsOf(modules[id]));
  const libraries = new Map<string, string>();
  // Code that stand-ins share is named for none of them, so it counts as that of the smallest.
  const largestFirst = Object.keys(modules)
    .filter((id) => id.startsWith('node:'))
    .map((id) => reach([id]))
    .sort((a, b) => b.length - a.length);
  for (const [standIn = '', ...shared] of largestFirst)
    for (const id of shared) libraries.set(id, libraryOf(standIn) ?? standIn);
  for (const id of Object.keys(modules)) {
    const library = libraryOf(id);
    if (library) libraries.set(id, library);
  }
  // These run before the tracer that a probe would call.
  for (const id of reach(modules[ENTRY_FILE]?.environment?.parts ?? [])) libraries.delete(id);
  return libraries;
}

/**
 * Each scope with captured variables gets one reader, which the closures made in it share. As in a
 * program, a reader mentions only what is captured already, so it keeps nothing alive.
 */
class ProbedLibrary {
  readonly code: string;
  readonly #source: string;
  readonly #scopes: ScopeManager;
  readonly #insertions = new Insertions();
  readonly #captured = new Map<Scope, string[]>();
  readonly #arrowsWithThis = new Set<acorn.AnyNode>();

  /** `factory` is the source of a module's generator function. */
  constructor(library: string, factory: string, isEntry: boolean) {
    this.#source = `(${factory})`;
    const program = parseJavaScript(this.#source);
    this.#scopes = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
    fullAncestor(program, (node, _state, path) => {
      if (path.length === 3) this.#openModule(library, node as acorn.FunctionExpression, isEntry);
      // Before its first `yield`, a module only hands the loader a getter for each export.
      else if (path.length > 3 && node.start > this.#source.indexOf('\n')) this.#visit(node, path);
    });
    const plain = { code: this.#source, typeExports: [], sourceLine: () => undefined };
    this.code = this.#insertions.applyTo(plain).code.trimEnd().slice(1, -1);
  }

  #visit(node: acorn.AnyNode, path: Path): void {
    switch (node.type) {
      case 'ThisExpression':
        for (const outer of path.slice(path.indexOf(ownerOfThis(path) ?? node)))
          if (outer.type === 'ArrowFunctionExpression') this.#arrowsWithThis.add(outer);
        return;
      case 'FunctionDeclaration':
        return this.#openFunction(node, path);
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        this.#openFunction(node, path);
        return this.#registerFunction(node, path);
      case 'BlockStatement':
        if (isFunction(path.at(-2))) return;
        return this.#after(node.start + 1, this.#opening(node, path));
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement': {
        const opening = this.#opening(node, path);
        return opening ? this.#wrap(node.body, `{${opening}`, '}') : undefined;
      }
      case 'ClassDeclaration':
      case 'ClassExpression': {
        const parts = `this,${this.#scopeAt(path)},${privateReaders(node)}`;
        return this.#after(node.body.start + 1, `static{${LIBRARY}.type(${parts})}`);
      }
      case 'ObjectExpression':
        return this.#registerMethods(node, path);
      case 'AwaitExpression':
      case 'ReturnStatement': {
        const owner = path.slice(3).findLast(isFunction);
        const probe = node.type === 'AwaitExpression' ? 'awaits' : 'returns';
        if (!owner?.async || !node.argument) return;
        return this.#wrap(node.argument, ` ${LIBRARY}.${probe}(${CALL},(`, '))');
      }
      case 'NewExpression': {
        // A library may keep `Promise` in a variable of its own, so only the run can tell.
        const [executor] = node.arguments;
        if (node.callee.type !== 'Identifier' || node.arguments.length !== 1) return;
        if (!executor || executor.type === 'SpreadElement') return;
        if (!isFunction(executor) && node.callee.name !== 'Promise') return;
        this.#wrap(executor, `${LIBRARY}.executor(${node.callee.name},(`, '))');
        return this.#wrap(node, `(${LIBRARY}.made(`, '))');
      }
    }
  }

  #openModule(library: string, node: acorn.FunctionExpression, isEntry: boolean): void {
    const scope = this.#scopeOf(node) as Scope;
    const names = this.#capturedIn(scope);
    const getters = this.#source.slice(0, this.#source.indexOf('\n'));
    const exported = [...getters.matchAll(/\["(\w+)"\]:\(\)=>([\w$]+)/g)]
      .filter(([, name]) => isEntry && name !== 'default')
      .map(([, name, local]) => [local, name]);
    const parts = `${literal(library)},${readerOf(names)},${literal(exported)}`;
    const declaration = `const ${nameOf(scope)}=${LIBRARY}.module(${parts});`;
    this.#after(node.body.start + 1, declaration + hoisted(node.body.body, nameOf(scope)));
  }

  #openFunction(node: AnyFunction, path: Path): void {
    const { body, async, generator } = node;
    const begins = `const ${CALL}=${LIBRARY}.begins(${this.#scopeAt([...path, body])},${generator});`;
    const opening = this.#opening(node, path) + (async ? begins : '');
    if (body.type === 'BlockStatement') return this.#after(body.start + 1, opening);
    if (!opening) return;
    const [open, close] = async ? [`${LIBRARY}.returns(${CALL},(`, '))'] : ['(', ')'];
    this.#after(this.#source.lastIndexOf('=>', body.start) + 2, `{${opening}return ${open}`);
    this.#after(node.end, `${close}}`);
  }

  /** What starts the body of `node`: its scope's reader, and the functions that it declares. */
  #opening(node: acorn.AnyNode, path: Path): string {
    const scope = this.#scopeOf(node);
    const names = scope ? this.#capturedIn(scope) : [];
    const outer = this.#scopeAt(path);
    const body = isFunction(node) ? node.body : node;
    const statements = body.type === 'BlockStatement' ? body.body : [];
    if (!scope || names.length === 0) return hoisted(statements, outer);
    const declaration = `const ${nameOf(scope)}=[${readerOf(names)},${outer}];`;
    return declaration + hoisted(statements, nameOf(scope));
  }

  /** The bundler has given each function its name outright, so wrapping one does not change that. */
  #registerFunction(node: AnyFunction, path: Path): void {
    const parent = path.at(-2) as acorn.AnyNode;
    if (isMethod(parent) || (parent.type === 'CallExpression' && parent.callee === node)) return;
    const outer = this.#scopeAt(path);
    const scope = this.#arrowsWithThis.has(node) ? `[${readerOf(['this'])},${outer}]` : outer;
    this.#wrap(node, `(${LIBRARY}.closure(`, `,${scope}${isAsync(node) ? ',true' : ''}))`);
  }

  #registerMethods(node: acorn.ObjectExpression, path: Path): void {
    // A spread may replace the methods that stand before it.
    const lastSpread = node.properties.findLastIndex(({ type }) => type === 'SpreadElement');
    const keys = (node.properties.slice(lastSpread + 1) as acorn.Property[])
      .filter(isMethod)
      .flatMap(({ key, computed }) => keyName(key, computed) ?? []);
    if (keys.length === 0) return;
    this.#wrap(node, `(${LIBRARY}.methods(`, `,${this.#scopeAt(path)},${literal(keys)}))`);
  }

  /** The name of the innermost reader that the last of `path` can see. */
  #scopeAt(path: Path): string {
    for (let depth = path.length - 2; depth > 2; depth--) {
      const node = path[depth] as acorn.AnyNode;
      // A parameter's default and a loop's head stand before the reader.
      const isInside =
        node.type === 'BlockStatement' ||
        ((isFunction(node) || node.type.startsWith('For')) &&
          Reflect.get(node, 'body') === path[depth + 1]);
      const scope = isInside && this.#scopeOf(node);
      if (scope && this.#capturedIn(scope).length > 0) return nameOf(scope);
    }
    return nameOf(this.#scopeOf(path[2] as acorn.AnyNode) as Scope);
  }

  #scopeOf(node: acorn.AnyNode): Scope | null {
    return this.#scopes.acquire(node as never, true);
  }

  #capturedIn(scope: Scope): string[] {
    const names =
      this.#captured.get(scope) ??
      scope.variables
        .filter(({ name, defs }) => defs[0] && !name.startsWith(TRACER))
        .filter(({ references }) =>
          references.some(({ from }) => from.variableScope !== scope.variableScope),
        )
        .map(({ name }) => name);
    this.#captured.set(scope, names);
    return names;
  }

  #after(offset: number, probe: string): void {
    if (probe) this.#insertions.after(offset, PROBE_START + probe + PROBE_END);
  }

  #wrap(node: acorn.Node, open: string, close: string): void {
    this.#insertions.before(node.start, PROBE_START + open + PROBE_END);
    this.#after(node.end, close);
  }
}

function nameOf({ block, type }: Scope): string {
  return `__lab_${type}${(block as acorn.Node).start}`;
}

/** Source for the variables' names, and for a function that reads them one at a time. */
function readerOf(names: string[]): string {
  const cases = names.map((name, index) => `case ${index}:return ${name};`);
  return `${literal(names.join())},__lab_i=>{switch(__lab_i){${cases.join('')}}}`;
}

function hoisted(statements: acorn.AnyNode[], scope: string): string {
  const probes = statements.map((node) => {
    if (node.type !== 'FunctionDeclaration' || !node.id) return '';
    const { name } = node.id;
    return isAsync(node)
      ? `${name}=${LIBRARY}.closure(${name},${scope},true);`
      : `${LIBRARY}.closure(${name},${scope});`;
  });
  return probes.join('');
}

/** Whether a call of it gives a promise. */
function isAsync({ async, generator }: acorn.Function): boolean {
  return async && !generator;
}
