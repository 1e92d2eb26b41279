import type { SourceLine } from '../../runtime/events.ts';
import type { FunctionFact, SiteFact, VariableFact } from '../protocol.ts';
import { functions, read, sites, variables, type Reader, type Reading } from './facts.ts';

let callsMade = 0;

/**
 * One call, as of its last probe. It lives in a variable of that call and holds only what the call
 * holds, so it keeps nothing alive for longer than the engine would.
 */
export class Call {
  readonly id = ++callsMade;
  readonly fn: FunctionFact;
  site: SiteFact | undefined;
  /** In a list, since `undefined` is a possible `this`. */
  self: [unknown?] = [];
  /** What it is returning, once it is. */
  result: [unknown?] = [];
  /** That of an async call, if its caller saw it. */
  promise: object | undefined;
  /** Something that the engine forgets when the call goes on. */
  pause: { isOver?: boolean } | undefined;
  #reader: Reader = 0;
  #values: unknown[] = [];

  /** Unlike `instanceof`, this cannot set off a proxy's trap. */
  static is(value: object): value is Call {
    return #values in value;
  }

  constructor(functionId: number) {
    this.fn = functions[functionId] as FunctionFact;
  }

  get place(): SourceLine {
    const { file, line } = this.site ?? this.fn;
    return { file, line };
  }

  moveTo(site: number, reader: Reader = 0, values: unknown[] = []): void {
    this.site = sites[site];
    this.#reader = reader;
    this.#values = values;
  }

  /** Shared variables as they are now, then the call's own as they were at its last probe. */
  readings(): Reading[] {
    const { shared = [], passed = [] } = this.site ?? {};
    const own = passed.slice(0, this.#values.length).map((id, index) => ({
      id,
      fact: variables[id] as VariableFact,
      value: this.#values[index],
      isInitialized: true,
    }));
    return [...(this.#reader ? read(shared, this.#reader) : []), ...own];
  }

  end(): void {
    this.self = [];
    this.result = [];
    this.promise = undefined;
    this.#reader = 0;
    this.#values = [];
  }
}
