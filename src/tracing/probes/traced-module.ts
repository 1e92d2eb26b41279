import type * as acorn from 'acorn';
import {
  PROBE_END,
  PROBE_START,
  type FunctionFact,
  type ModuleFacts,
  type SiteFact,
} from '../protocol.ts';
import type { Path, ProbedModule } from '../../compiler/instrument/instrument.ts';
import { ownerOfThis } from './syntax.ts';
import { idsOf, mentionedIn, readerOf, Variables, type Variable } from './variables.ts';

/** The variable in which each function keeps the tracer's account of the call. */
export const CALL = '__lab_call';

/** One module's facts as they are gathered, and the ways in which its probes are written. */
export class TracedModule {
  readonly module: ProbedModule;
  readonly variables: Variables;
  readonly facts: ModuleFacts;
  readonly #nextId: () => number;
  readonly #functionIds = new Map<acorn.Node, number>();

  constructor(module: ProbedModule, nextId: () => number) {
    this.module = module;
    this.#nextId = nextId;
    this.variables = new Variables(module, nextId);
    const { facts: variables } = this.variables;
    this.facts = {
      file: module.file,
      variables,
      functions: {},
      sites: {},
      lasting: [],
      writes: [],
    };
  }

  before(offset: number, probe: string): void {
    this.module.insertions.before(offset, PROBE_START + probe + PROBE_END);
  }

  after(offset: number, probe: string, hidden = false): void {
    this.module.insertions.after(offset, PROBE_START + probe + PROBE_END, hidden);
  }

  wrap({ start, end }: { start: number; end: number }, open: string, close: string): void {
    this.before(start, open);
    this.after(end, close);
  }

  /** The line of the last of `path`, or of the nearest node round it that has one. */
  lineAt(path: Path): number {
    return path.map(this.module.lineOf).findLast(Boolean) ?? 1;
  }

  /** False inside the helpers that TypeScript adds. */
  isReaders(path: Path): boolean {
    const [, statement] = path;
    if (statement?.type !== 'VariableDeclaration' || statement.kind !== 'var') return true;
    return this.module.lineOf(statement) !== undefined;
  }

  functionId(node: acorn.Node): number {
    const id = this.#functionIds.get(node) ?? this.#nextId();
    this.#functionIds.set(node, id);
    return id;
  }

  addFunction(
    fact: Omit<FunctionFact, 'file' | 'holds' | 'uses'> & Partial<FunctionFact>,
    id = this.#nextId(),
  ): number {
    this.facts.functions[id] = { file: this.module.file, holds: [], uses: [], ...fact };
    return id;
  }

  /** What a closure that is made at the end of `path` holds. The module's variables are roots anyway. */
  heldAt(path: Path): Variable[] {
    const node = path.at(-1) as acorn.Node;
    const [outside, parent] = [path.slice(0, -1), path.at(-2)];
    const isFieldValue = parent?.type === 'PropertyDefinition' && parent.value === node;
    const owner = isFieldValue ? parent : ownerOfThis(outside);
    return this.variables.capturedAt(outside, node.start, owner);
  }

  addSite(fact: Pick<SiteFact, 'line'> & Partial<SiteFact>): number {
    const id = this.#nextId();
    const none = { passed: [], shared: [], uses: [], foreign: [] };
    this.facts.sites[id] = { file: this.module.file, ...none, ...fact };
    return id;
  }

  /**
   * Source for a probe's last arguments: its site, a reader for the shared variables, and the values
   * of the others. It will stand at `offset`, directly inside the last of `path`.
   */
  stop(path: Path, offset: number, line: number, code?: acorn.Node, subject?: string): string {
    const { variableScope } = this.variables.scopeAt(path);
    const isOwn = ({ scope }: Variable): boolean => scope?.variableScope === variableScope;
    const passed = this.variables.passableAt(path, offset);
    const shared = this.variables.capturedAt(path, offset);
    const mentioned = mentionedIn(variableScope.block as acorn.Node, shared);
    const site = this.addSite({
      line,
      passed: idsOf(passed),
      shared: idsOf(shared),
      uses: code ? idsOf(this.variables.usedBy(code, path, offset)) : [],
      foreign: idsOf(shared.filter((one) => !isOwn(one) && !mentioned.includes(one))),
      subject,
    });
    return [site, readerOf(shared), ...passed.map(({ fact }) => fact.name)].join();
  }
}
