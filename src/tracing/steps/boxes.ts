import { MOST_OBJECTS, type Box, type Row } from '../protocol.ts';
import { watch } from '../../environment/inspection/promises.ts';
import { runningModules, stack } from '../tracer/call-stack.ts';
import type { Call } from '../tracer/call.ts';
import { classes, modules, read, type Reading } from '../tracer/facts.ts';
import { isObject } from '../tracer/links.ts';
import { isPromise, prototypesOf, textOfPrimitive } from '../tracer/naming.ts';
import { pendingTimers } from '../tracer/timers.ts';
import { asWritten, Contents } from './contents.ts';
import { SharedVariables } from './shared-variables.ts';
import { nameOf, titleOf } from './titles.ts';

const MOST_CALLS = 6;
const MOST_ROWS = 12;
/** How far up a runaway recursion's stack to look for constructors. */
const MOST_CALLS_SEARCHED = 200;
const UNINITIALIZED = { text: 'not yet initialized', uninitialized: true } as const;

/** The diagram at this moment: calls, modules and timers, and the objects nearest to them. */
export class Boxes {
  readonly all = new Map<string, Box>();
  readonly #queue: object[] = [];
  readonly #contents = new Contents();
  readonly #shared = new SharedVariables();
  readonly #uses = stack.at(-1)?.site?.uses ?? [];
  /** The objects and classes that a constructor or an initializer on the stack is working on. */
  readonly #unfinished = new Set(
    stack
      .slice(-MOST_CALLS_SEARCHED)
      .flatMap(({ fn, self }) => (fn.kind === 'function' ? [] : self)),
  );

  /** `received` is what a pause has just given the innermost call, which has not yet stored it. */
  constructor(paused: Iterable<Call>, received?: unknown) {
    // Innermost first, so that its objects are the last to be left out.
    for (const call of stack.slice(-MOST_CALLS).reverse()) this.#addCall(call);
    for (const [file, { facts, reader }] of modules) {
      const readings = [
        ...read(facts.lasting, reader),
        ...(runningModules[file]?.readings() ?? []),
      ].map(asDeclared);
      const rows = this.#rowsOfVariables(readings.sort((a, b) => a.fact.line - b.fact.line));
      this.all.set(`module ${file}`, { title: file, kind: 'module', rows });
    }
    if (received !== undefined) this.#innermostBox()?.rows.push(this.#row('(receives)', received));
    for (const call of firstOf(paused)) if (!stack.includes(call)) this.#addCall(call, 'paused');
    this.#addTimers();
    for (const object of this.#queue) {
      const { key, title } = nameOf(object);
      const state = this.#unfinished.has(object) ? 'under construction' : undefined;
      this.all.set(key, { title, kind: 'object', state, rows: this.#rowsOfObject(object) });
    }
    this.#shared.drawEachOnce([...this.all.values()]);
    for (const [key, { kind, state, rows }] of this.all) {
      if (rows.length === 0 && (kind === 'module' || state === 'paused')) this.all.delete(key);
    }
  }

  #innermostBox(): Box | undefined {
    const { fn, id } = stack.at(-1) ?? {};
    return this.all.get(fn?.kind === 'module' ? `module ${fn.file}` : `call ${id}`);
  }

  #addCall(call: Call, state?: Box['state']): void {
    const { kind, declares, name } = call.fn;
    // What sets up a decorated class has only TypeScript's own variables.
    if (kind === 'module' || declares === 'class') return;
    if (declares) {
      const declared = call.readings().find(({ fact }) => fact.isCopy)?.value;
      if (isObject(declared)) nameOf(declared, name);
    }
    const title = declares ? `body of ${name}` : name;
    this.all.set(`call ${call.id}`, { title, kind: 'call', state, rows: this.#rowsOfCall(call) });
  }

  /** The list of what is waiting has them all. A box is for one that holds an object. */
  #addTimers(): void {
    for (const [number, { starter, delay, at, holds }] of firstOf(pendingTimers)) {
      const rows = (at ? holds : []).flatMap((weak, index) => {
        const held = weak.deref();
        return this.#isWorthABox(held) ? this.#row(index ? 'argument' : 'calls', held) : [];
      });
      const title = `${starter} of ${delay} ms`;
      if (rows[0]) this.all.set(`timer ${number}`, { title, kind: 'call', rows });
    }
  }

  #rowsOfCall(call: Call): Row[] {
    const self = call.self.filter(isObject).map((value) => this.#row('this', value));
    if (call.fn.kind === 'constructor' && call.self.length === 0) {
      self.push({ name: 'this', text: 'none until super()', uninitialized: true });
    }
    const readings = call
      .readings()
      .filter(
        ({ id, fact }) => !call.site?.foreign.includes(id) && (fact.kind !== 'this' || !self[0]),
      );
    const result = call.result.filter(
      (value) => value !== undefined && call.fn.kind === 'function',
    );
    return [
      ...self,
      ...this.#rowsOfVariables(readings, call.fn.holds),
      ...result.map((value) => this.#row('(returns)', value)),
    ];
  }

  /** `borrowed` are those that belong to an enclosing call. */
  #rowsOfVariables(readings: Reading[], borrowed: number[] = []): Row[] {
    const shown = readings.filter(({ id, fact: { kind, isCopy }, value, isInitialized }) => {
      if (isCopy && borrowed.includes(id)) return false;
      // Every later `const` is uninitialized too, which matters only where something would read it.
      if (!isInitialized) return kind === 'import' || this.#uses.includes(id);
      return kind !== 'import' && (!kind || kind === 'this' || this.#isWorthABox(value));
    });
    return shown.slice(-2 * MOST_ROWS).map((reading) => {
      const { id, fact, value, isInitialized } = reading;
      const row = isInitialized
        ? this.#row(fact.name, value)
        : { name: fact.name, ...UNINITIALIZED };
      const viewer = borrowed.includes(id) ? 'a call of a closure' : 'its own call';
      return this.#shared.note(row, reading, viewer);
    });
  }

  #rowsOfObject(object: object): Row[] {
    const rows: Row[] = [];
    for (const { label: name, value, isAccessor, reading } of this.#contents.entriesOf(object)) {
      if (rows.length === MOST_ROWS) return [...rows, { name: '…', text: 'and more' }];
      const row = isAccessor ? { name, text: '(getter or setter)' } : this.#row(name, value);
      rows.push(reading ? this.#shared.note(row, reading, 'a closure') : row);
    }
    if (isPromise(object) && rows.length === 0) {
      // A script learns that a promise has settled only a microtask later.
      watch(object);
      rows.push({ name: 'state', text: 'not seen to settle' });
    }
    const missing = this.#fieldsBeingSet(object).filter(
      (name) => !rows.some((row) => row.name === name),
    );
    return [...rows, ...missing.map((name) => ({ name, ...UNINITIALIZED }))];
  }

  /** The declared fields of an object, or a class, that is still under construction. */
  #fieldsBeingSet(object: object): string[] {
    if (!this.#unfinished.has(object)) return [];
    const isClass = classes.has(object);
    const declared = (isClass ? [object] : prototypesOf(object).reverse())
      .flatMap((owner) => Object.keys(classes.get(owner)?.fields ?? {}))
      .filter((name) => name.startsWith('static ') === isClass);
    return [...new Set(declared.map((name) => asWritten(name.replace(/^static /, ''))))];
  }

  #row(name: string, value: unknown): Row {
    if (!isObject(value)) return { name, text: textOfPrimitive(value) };
    if (!this.#isWorthABox(value)) return { name, text: titleOf(value) };
    const { key, title } = nameOf(value);
    if (!this.#queue.includes(value)) {
      if (this.#queue.length === MOST_OBJECTS) return { name, text: title };
      this.#queue.push(value);
    }
    return { name, text: title, ref: key };
  }

  #isWorthABox(value: unknown): boolean {
    return this.#contents.isWorthABox(value) || this.#fieldsBeingSet(value as object).length > 0;
  }
}

/** A variable that TypeScript has hoisted is `undefined`, where the reader's own has no value yet. */
function asDeclared(reading: Reading): Reading {
  const { file, hoistedUntil = 0 } = reading.fact;
  const isEarly = (runningModules[file]?.place.line ?? Infinity) <= hoistedUntil;
  return isEarly && reading.value === undefined ? { ...reading, isInitialized: false } : reading;
}

function firstOf<Item>(items: Iterable<Item>): Item[] {
  const found: Item[] = [];
  for (const item of items) if (found.push(item) === MOST_CALLS) break;
  return found;
}
